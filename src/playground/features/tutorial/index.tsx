import { signal } from '@preact/signals';
import { GraduationCap } from 'lucide-preact';
import type { Page } from '../../page';
import type { Feature } from '../../shell/feature';
import { onDemand } from '../../shell/on-demand';
import { Welcome } from './welcome';

export function createTutorial(page: Page, share: () => void): Feature {
  const { session, view } = page;
  const open = signal(false);
  const toggle = (): void => {
    open.value = !open.value;
  };
  const props = { page, place: signal(0), close: toggle, share };
  const Tutorial = onDemand(props, async () => (await import('./tutorial')).Tutorial);
  return {
    actions: [
      {
        label: 'Tutorial',
        icon: GraduationCap,
        keys: ['U'],
        header: { group: 'find', class: 'wide-only' },
        menu: 'learn',
        run: toggle,
      },
    ],
    views: {
      guide: () => (open.value ? <Tutorial /> : null),
      belowEditor: () =>
        session.newcomer.value && !open.value && !view.tool.value ? <Welcome page={page} onLearn={toggle} /> : null,
    },
    needsRoom: open,
  };
}
