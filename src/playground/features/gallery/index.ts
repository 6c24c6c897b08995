import { LayoutGrid } from 'lucide-preact';
import type { Page } from '../../page';
import type { Feature } from '../../shell/feature';
import { dialogOnDemand } from '../../shell/on-demand';

export function createGallery(page: Page): Feature & { open(): void } {
  const open = dialogOnDemand({ page }, async () => (await import('./dialog')).GalleryDialog);
  return {
    open,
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
