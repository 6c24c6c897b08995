import { history, historyKeymap, insertNewline, standardKeymap } from '@codemirror/commands';
import { EditorState, type Transaction } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, placeholder, tooltips } from '@codemirror/view';
import { batch } from '@preact/signals';
import { editSource } from '../state/session';
import { cursor, openings, source } from '../state/work';
import { directTyping } from './direct-typing';
import { highlighting } from './highlight';
import { hoverHelp } from './hover-help';
import { followMarks, marks } from './marks';
import { adjustableNumbers } from './numbers';
import { pasting } from './paste';

function leave(view: EditorView): boolean {
  view.contentDOM.blur();
  return true;
}

const extensions = [
  history(),
  adjustableNumbers,
  keymap.of([{ key: 'Escape', run: leave }, { key: 'Enter', run: insertNewline }, ...standardKeymap, ...historyKeymap]),
  marks,
  highlighting,
  highlightSpecialChars(),
  hoverHelp,
  tooltips({ position: 'fixed' }),
  pasting,
  directTyping,
  placeholder('Type a program'),
  EditorView.lineWrapping,
  EditorView.darkTheme.of(true),
  EditorView.contentAttributes.of({ 'aria-label': 'Program', autocapitalize: 'characters', tabindex: '0' }),
];

/** The source changes before the editor's DOM does, so that the new picture is being drawn meanwhile. */
function dispatchTransactions(transactions: readonly Transaction[], view: EditorView): void {
  const { newDoc, newSelection } = transactions[transactions.length - 1];
  batch(() => {
    if (transactions.some(({ docChanged }) => docChanged)) editSource(newDoc.toString());
    cursor.value = newSelection.main.head;
  });
  view.update(transactions);
}

/** The page's one editor. */
export const editor = new EditorView({ dispatchTransactions });

export function mountEditor(parent: HTMLElement): () => void {
  parent.prepend(editor.dom);
  const stopOpening = openings.subscribe(() => {
    editor.setState(EditorState.create({ doc: source.peek(), selection: { anchor: cursor.peek() }, extensions }));
  });
  const stopMarking = followMarks(editor);
  return () => {
    stopOpening();
    stopMarking();
  };
}

export function replaceText(text: string): void {
  editor.dispatch({
    changes: { from: 0, to: editor.state.doc.length, insert: text },
    selection: { anchor: text.length },
    userEvent: 'input.replace',
  });
}
