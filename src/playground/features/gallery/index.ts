import { signal } from '@preact/signals';
import { LayoutGrid } from 'lucide-preact';
import type { Page } from '../../page';
import type { Feature } from '../../shell/feature';
import { dialogOnDemand } from '../../shell/on-demand';

export function createGallery(page: Page): Feature {
  const shortFirst = signal(false);
  const open = dialogOnDemand({ page, shortFirst }, async () => (await import('./dialog')).GalleryDialog);
  return {
    actions: [
      {
        label: 'Gallery',
        icon: LayoutGrid,
        keys: ['G'],
        header: { group: 'find', class: 'shrinks' },
        menu: 'learn',
        run: open,
      },
    ],
  };
}
