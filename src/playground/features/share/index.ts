import { Share2 } from 'lucide-preact';
import type { Page } from '../../page';
import type { Feature } from '../../shell/feature';
import { dialogOnDemand } from '../../shell/on-demand';

export function createShare(page: Page): Feature & { open(): void } {
  const run = dialogOnDemand({ page }, async () => (await import('./dialog')).ShareDialog);
  return {
    open: run,
    actions: [
      { label: 'Share', icon: Share2, keys: ['H'], header: { group: 'show', look: 'primary', class: 'shrinks' }, run },
    ],
  };
}
