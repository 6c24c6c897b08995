import { effect, untracked } from '@preact/signals';
import { Maximize } from 'lucide-preact';
import { LOAD_FAILURE } from '../../core/notices';
import type { Page } from '../../page';
import type { Feature } from '../../shell/feature';

/** Keeps the visualiser open for as long as `view.visualiser` says so. */
export function createVisualiser(page: Page): Feature {
  const { visualiser } = page.view;
  effect(() => (visualiser.value ? untracked(() => open(page)) : undefined));
  const run = (): void => {
    visualiser.value = true;
  };
  return {
    actions: [{ label: 'Visualiser', icon: Maximize, keys: ['V'], header: { group: 'show', iconOnly: true }, run }],
  };
}

function open({ work, playback, view, store, notices }: Page): () => void {
  const resume = playback.suspend();
  const onClose = (): void => {
    view.visualiser.value = false;
  };
  let wanted = true;
  let visualiser: { close(): void } | undefined;
  import('../../../visualiser').then(
    ({ openVisualiser }) => {
      if (!wanted) return;
      visualiser = openVisualiser({
        current: { title: work.name.value || 'Untitled', source: work.source.value },
        t: playback.frameNumber.value,
        saved: store.list(store.saved).pieces.map((piece) => ({ title: piece.name, source: piece.source })),
        onClose,
      });
    },
    () => {
      notices.reportProblem(LOAD_FAILURE);
      onClose();
    },
  );
  return () => {
    wanted = false;
    visualiser?.close();
    resume();
  };
}
