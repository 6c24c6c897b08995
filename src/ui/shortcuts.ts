export interface Shortcut {
  /**
   * As `KeyboardEvent.key` has them, in either case. A character also works with Alt, which reaches it from a text
   * field. `Mod+` before a key means Ctrl or Command.
   */
  readonly keys?: readonly string[];
  /** Whether holding the key down runs it again. */
  readonly repeats?: boolean;
}

const PUNCTUATION: Record<string, string> = { Comma: ',', Period: '.', Slash: '?' };

/**
 * Finds the shortcut that `event` stands for, and keeps the key from the browser. Returns it if it is to run now.
 * `inProse` says that the user is writing words, where Option types accents.
 */
export function claimShortcut<Entry extends Shortcut>(
  event: KeyboardEvent,
  shortcuts: readonly Entry[],
  inProse = false,
): Entry | undefined {
  if (event.defaultPrevented || event.isComposing || !event.key) return undefined;
  const pressed = keyOf(event, inProse)?.toLowerCase();
  const shortcut = shortcuts.find(({ keys }) => keys?.some((key) => key.toLowerCase() === pressed));
  if (!shortcut) return undefined;
  event.preventDefault();
  return event.repeat && !shortcut.repeats ? undefined : shortcut;
}

/** A key as this keyboard has it. */
export function keyLabel(key: string): string {
  const onApple = /Mac|iPhone|iPad/.test(navigator.platform);
  return key.replace('Mod+', onApple ? '⌘' : 'Ctrl+').replace('Alt', onApple ? 'Option' : 'Alt');
}

export function isTextField(target: EventTarget | null): boolean {
  const fields = '.cm-content, select, textarea, input:is([type=text], [type=search], [type=number])';
  return target instanceof Element && target.matches(fields);
}

function keyOf(event: KeyboardEvent, inProse: boolean): string | undefined {
  const { key, code, altKey, ctrlKey, metaKey, shiftKey } = event;
  // Ctrl with Alt is AltGr, which types brackets on many keyboards.
  if (ctrlKey || metaKey) return altKey || shiftKey ? undefined : `Mod+${key}`;
  if (!altKey) return belongsToControl(event) ? undefined : key;
  if (/^[!-~]$/.test(key)) return key === '/' ? '?' : key;
  // Option turns letters into other characters. Those are for prose; elsewhere the key is known by its place.
  return inProse ? undefined : (PUNCTUATION[code] ?? /^Key(.)$/.exec(code)?.[1]);
}

function belongsToControl({ key, target }: KeyboardEvent): boolean {
  if (!(target instanceof Element) || key === 'Escape') return false;
  if (isTextField(target)) return true;
  if (key === ' ') return target.matches('button:not([data-passes-space]), a, input:not([type=range])');
  return key.startsWith('Arrow') && target.matches('[type=radio], [type=range]');
}
