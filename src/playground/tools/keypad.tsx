import { cursorCharLeft, cursorCharRight, deleteCharBackward, redo, undo } from '@codemirror/commands';
import {
  ArrowLeft,
  ArrowRight,
  ChevronsDown,
  ChevronsUp,
  CornerDownLeft,
  Delete,
  Redo2,
  Space,
  Undo2,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { commandsOf } from '../../language/commands';
import { insertText } from '../editor/direct-typing';
import { editor } from '../editor/editor-view';
import { nudgeAtCursor } from '../editor/numbers';
import type { Icon } from '../widgets/button';
import './keypad.css';

/** Nine to a row, with the digits as on a calculator. */
const KEYS = commandsOf(['XYT+-*789', 'DSR/%C456', 'P^&|[]123', '=<>!FMWN0'].join(''));

const EDITING_KEYS: [label: string, icon: Icon, press: () => void][] = [
  ['Undo', Undo2, () => undo(editor)],
  ['Redo', Redo2, () => redo(editor)],
  ['Lower the number', ChevronsDown, () => nudgeAtCursor(editor, -1)],
  ['Raise the number', ChevronsUp, () => nudgeAtCursor(editor, 1)],
  ['Cursor left', ArrowLeft, () => cursorCharLeft(editor)],
  ['Cursor right', ArrowRight, () => cursorCharRight(editor)],
  ['Space', Space, () => insertText(editor, ' ')],
  ['New line', CornerDownLeft, () => insertText(editor, '\n')],
  ['Backspace', Delete, () => deleteCharBackward(editor)],
];

/** Keeps the focus, and so the caret, in the editor. */
function focusEditor(event: MouseEvent): void {
  event.preventDefault();
  editor.focus();
}

export function Keypad(): JSX.Element {
  return (
    <fieldset class="keypad" aria-label="Keypad" onMouseDown={focusEditor}>
      {KEYS.map(({ symbol, kind, name, help }) => (
        <button
          key={symbol}
          type="button"
          class={`kind-${kind}`}
          aria-label={`${symbol} ${name}`}
          title={help}
          onClick={() => insertText(editor, symbol)}
        >
          {symbol}
        </button>
      ))}
      {EDITING_KEYS.map(([label, Glyph, press]) => (
        <button key={label} type="button" class="editing" aria-label={label} title={label} onClick={press}>
          <Glyph />
        </button>
      ))}
    </fieldset>
  );
}
