import { effect, untracked } from '@preact/signals';
import { Maximize, PictureInPicture2 } from 'lucide-preact';
import { download } from '../../core/hand-over';
import { LOAD_FAILURE } from '../../core/notices';
import { fileName } from '../../core/words';
import type { Page } from '../../page';
import type { Feature } from '../../shell/feature';
import { offerSecondWindow } from './second-window';

/** Keeps the visualiser open for as long as `view.visualiser` says so. */
export function createVisualiser(page: Page): Feature {
  const { visualiser } = page.view;
  const openSecondWindow = offerSecondWindow(page);
  let byHand = false;
  effect(() => (visualiser.value ? untracked(() => open(page, !byHand, openSecondWindow)) : undefined));
  const run = (): void => {
    byHand = true;
    visualiser.value = true;
    byHand = false;
  };
  return {
    actions: [
      { label: 'Visualiser', icon: Maximize, keys: ['V'], header: { group: 'show', iconOnly: true }, run },
      { label: 'Second window', icon: PictureInPicture2, menu: 'picture', run: openSecondWindow },
    ],
  };
}

function open(page: Page, linked: boolean, onSecondWindow: () => void): () => void {
  const { work, playback, view, store, session, notices } = page;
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
        query: view.visualiserSettings.value,
        linked,
        onQuery: (query) => {
          view.visualiserSettings.value = query;
        },
        onEdit: ({ title, source }) => session.open(title, source),
        onScreenshot: (png, { title }) => {
          const name = fileName(title, '-screen.png');
          download(notices, png, name);
          return name;
        },
        onSecondWindow,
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
