import { effect, untracked } from '@preact/signals';
import { LOAD_FAILURE, reportProblem } from './notices';
import { frameNumber, suspendPlayback } from './playback';
import { listShelf, savedPieces } from './storage';
import { visualiserOpen } from './view';
import { name, source } from './work';

/** Keeps the visualiser open for as long as `visualiserOpen` says so. */
export function followVisualiser(): void {
  effect(() => (visualiserOpen.value ? untracked(open) : undefined));
}

function open(): () => void {
  const resume = suspendPlayback();
  const onClose = (): void => {
    visualiserOpen.value = false;
  };
  let wanted = true;
  let visualiser: { close(): void } | undefined;
  import('../../visualiser').then(
    ({ openVisualiser }) => {
      if (!wanted) return;
      visualiser = openVisualiser({
        current: { title: name.value || 'Untitled', source: source.value },
        t: frameNumber.value,
        saved: listShelf(savedPieces).pieces.map((piece) => ({ title: piece.name, source: piece.source })),
        onClose,
      });
    },
    () => {
      reportProblem(LOAD_FAILURE);
      onClose();
    },
  );
  return () => {
    wanted = false;
    visualiser?.close();
    resume();
  };
}
