import { toggleLineComment } from '@codemirror/commands';
import { EditorState, Prec } from '@codemirror/state';
import { EditorView } from '@codemirror/view';

type Keys = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

/** Whether this is Ctrl+/ or ⌘/, wherever the keyboard's layout puts the slash. */
export function isCommentChord({ key, code, ctrlKey, metaKey, altKey, shiftKey }: Keys): boolean {
  // Ctrl with Alt is AltGr, which types the slash itself on some layouts.
  if (!(ctrlKey || metaKey) || altKey) return false;
  if (key === '/' || code === 'NumpadDivide') return true;
  // With ⌘, a Mac reports the unshifted key: 7 in most of Europe, and a colon in France.
  if (shiftKey) return metaKey && (key === '7' || (key === ':' && code === 'Period'));
  // The key where a US keyboard has its slash, unless it is one that undoes or zooms.
  return code === 'Slash' && !/^[a-z\d+=_-]$/i.test(key);
}

/** Toggles line comments, in the style of whatever language the editor holds. */
export const commentChord = Prec.high(
  EditorView.domEventHandlers({
    keydown(event: KeyboardEvent, view: EditorView): boolean {
      if (!isCommentChord(event)) return false;
      toggleLineComment(view);
      return true;
    },
  }),
);

export const commenting = [EditorState.languageData.of(() => [{ commentTokens: { line: ';' } }]), commentChord];
