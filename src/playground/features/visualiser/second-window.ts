import { effect } from '@preact/signals';
import type { Page } from '../../page';
import { createId } from '../../storage/shelf';
import { EDITOR_PARAMETER, openChannel } from './channel';

/** Holds this tab's name on the channel, for after a reload. */
const STORAGE_KEY = 'fxyt:live';

/** Returns the function that opens a window which follows this editor. */
export function offerSecondWindow(page: Page): () => void {
  let id = inTabStorage((storage) => storage.getItem(STORAGE_KEY));
  let opened: Window | null = null;
  if (id) broadcast(page, id);
  return () => {
    if (opened && !opened.closed) return opened.focus();
    if (!id) {
      const fresh = createId();
      inTabStorage((storage) => storage.setItem(STORAGE_KEY, fresh));
      broadcast(page, fresh);
      id = fresh;
    }
    opened = open(`live.html?${new URLSearchParams({ [EDITOR_PARAMETER]: id })}`, '_blank', 'width=960,height=540');
    if (opened) page.notices.announce('The second window follows your typing. Double-click it for fullscreen.');
    else page.notices.reportProblem('The browser blocked the second window. Allow pop-ups for this site.');
  };
}

function broadcast({ work, notices }: Page, id: string): void {
  const sendText = (): void => send({ kind: 'text', title: work.name.value, source: work.source.value });
  const send = openChannel(id, (message) => {
    if (message.kind === 'hello') sendText();
    if (message.kind === 'notice') notices.reportProblem(`Second window: ${message.text}`);
  });
  effect(sendText);
}

/** Where storage is blocked, the window follows only until the editor is reloaded. */
function inTabStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}
