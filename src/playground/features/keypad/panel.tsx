import { cursorCharLeft, cursorCharRight, deleteCharBackward } from '@codemirror/commands';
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
import { commandsOf } from '../../../language/commands';
import type { Icon } from '../../../ui/button';
import { insertText } from '../../editor/direct-typing';
import type { Editor } from '../../editor/editor';
import { nudgeAtCursor } from '../../editor/numbers';
import type { PageProps } from '../../page';
import './keypad.css';

/** Nine to a row, with the digits as on a calculator. */
const KEYS = commandsOf(['XYT+-*789', 'DSR/%C456', 'P^&|[]123', '=<>!FMWN0'].join(''));

const EDITING_KEYS: [label: string, icon: Icon, press: (editor: Editor) => void][] = [
  ['Undo', Undo2, (editor) => editor.undo()],
  ['Redo', Redo2, (editor) => editor.redo()],
  ['Lower the number', ChevronsDown, ({ view }) => nudgeAtCursor(view, -1)],
  ['Raise the number', ChevronsUp, ({ view }) => nudgeAtCursor(view, 1)],
  ['Cursor left', ArrowLeft, ({ view }) => cursorCharLeft(view)],
  ['Cursor right', ArrowRight, ({ view }) => cursorCharRight(view)],
  ['Space', Space, ({ view }) => insertText(view, ' ')],
  ['New line', CornerDownLeft, ({ view }) => insertText(view, '\n')],
  ['Backspace', Delete, ({ view }) => deleteCharBackward(view)],
];

export function Keypad({ page: { editor } }: PageProps): JSX.Element {
  // Keeps the focus, and so the caret, in the editor.
  const focusEditor = (event: MouseEvent): void => {
    event.preventDefault();
    editor.focus();
  };
  return (
    <fieldset class="keypad" aria-label="Keypad" onMouseDown={focusEditor}>
      {KEYS.map(({ symbol, kind, name, help }) => (
        <button
          key={symbol}
          type="button"
          class={`kind-${kind}`}
          aria-label={`${symbol} ${name}`}
          title={help}
          onClick={() => insertText(editor.view, symbol)}
        >
          {symbol}
        </button>
      ))}
      <button
        type="button"
        class="editing"
        aria-label="; comment"
        title="Start a comment."
        onClick={() => insertText(editor.view, ';')}
      >
        ;
      </button>
      {EDITING_KEYS.map(([label, Glyph, press]) => (
        <button
          key={label}
          type="button"
          class="editing"
          aria-label={label}
          title={label}
          onClick={() => press(editor)}
        >
          <Glyph />
        </button>
      ))}
    </fieldset>
  );
}
