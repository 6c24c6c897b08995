import { signal } from '@preact/signals';
import { Camera, Clapperboard, Copy } from 'lucide-preact';
import type { Page } from '../../page';
import type { Feature } from '../../shell/feature';
import { dialogOnDemand } from '../../shell/on-demand';
import { ExportJob } from './job';
import { Screenshots } from './screenshots';
import { DEFAULT_SETTINGS } from './settings';

export function createExport(page: Page): Feature {
  const settings = signal(DEFAULT_SETTINGS);
  const screenshots = new Screenshots(page, settings);
  const job = new ExportJob(page);
  return {
    actions: [
      {
        label: 'Screenshot',
        icon: Camera,
        keys: ['S'],
        header: { group: 'show', iconOnly: true },
        run: () => screenshots.save(),
      },
      {
        label: 'Export',
        icon: Clapperboard,
        keys: ['E'],
        header: { group: 'show', iconOnly: true, class: 'wide-only' },
        menu: 'picture',
        run: dialogOnDemand({ page, settings, screenshots, job }, async () => (await import('./dialog')).ExportDialog),
      },
      { label: 'Copy the picture', icon: Copy, keys: ['C'], menu: 'picture', run: () => screenshots.copy() },
    ],
  };
}
