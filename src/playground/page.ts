import { Notices } from './core/notices';
import { Playback } from './core/playback';
import { View } from './core/view';
import { Work } from './core/work';
import { Editor } from './editor/editor';
import { Session } from './session/session';
import { Store } from './storage/store';

/** What every feature is handed. */
export interface Page {
  /** The text being edited, and the program that it holds. */
  readonly work: Work;
  readonly playback: Playback;
  readonly editor: Editor;
  /** Which panel or overlay is open. */
  readonly view: View;
  readonly notices: Notices;
  /** Drafts and saved pieces. */
  readonly store: Store;
  /** Opens texts, and keeps the work in its draft, the address and the history. */
  readonly session: Session;
}

export interface PageProps {
  page: Page;
}

export function createPage(): Page {
  const work = new Work();
  const view = new View();
  const notices = new Notices();
  const playback = new Playback(work);
  const store = new Store(notices);
  const session = new Session(work, playback, view, store, notices);
  return { work, playback, editor: new Editor(work, session), view, notices, store, session };
}
