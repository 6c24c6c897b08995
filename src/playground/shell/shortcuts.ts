import { inComment } from '../logic/tokens';
import { dialog, visualiserOpen } from '../state/view';
import { cursor, source } from '../state/work';
import { ACTIONS, type Action } from './actions';

const ON_APPLE = /Mac|iPhone|iPad/.test(navigator.platform);
const PUNCTUATION: Record<string, string> = { Comma: ',', Period: '.', Slash: '?' };

export function keyLabel(key: string): string {
  return key.replace('Mod+', ON_APPLE ? '⌘' : 'Ctrl+').replace('Alt', ON_APPLE ? 'Option' : 'Alt');
}

export function isTextField(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches('.cm-content, select, input:is([type=text], [type=number])');
}

function takesProse(target: EventTarget | null): boolean {
  return isTextField(target) && (target instanceof HTMLInputElement || inComment(source.value, cursor.value));
}

/** The key of an action that `event` stands for. */
function keyOf(event: KeyboardEvent): string | undefined {
  const key = event.key.toUpperCase();
  // Ctrl with Alt is AltGr, which types brackets on many keyboards.
  if (event.ctrlKey || event.metaKey) {
    if (event.altKey || event.shiftKey) return undefined;
    return key === 'ENTER' ? ACTIONS.play.key : `Mod+${key}`;
  }
  if (event.altKey) {
    if (/^[ -~]$/.test(key)) return key === '/' ? '?' : key;
    // Option turns letters into other characters. Those are for prose; elsewhere the key is known by its place.
    return takesProse(event.target) ? undefined : (PUNCTUATION[event.code] ?? event.code.replace('Key', ''));
  }
  if (isTextField(event.target)) return undefined;
  const pressesControl =
    event.target instanceof Element && event.target.matches('button:not(.picture), a, input:not([type=range])');
  return key === ' ' && !pressesControl ? ACTIONS.play.key : key;
}

export function listenForShortcuts(): void {
  const actions: Action[] = Object.values(ACTIONS);
  addEventListener('keydown', (event) => {
    if (event.defaultPrevented || event.isComposing || !event.key || dialog.value || visualiserOpen.value) return;
    const key = keyOf(event);
    const action = key && actions.find((each) => each.key === key);
    if (!action) return;
    event.preventDefault();
    if (!event.repeat || action === ACTIONS.stepBack || action === ACTIONS.stepForward) action.run();
  });
}
