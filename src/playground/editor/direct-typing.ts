import { EditorView } from '@codemirror/view';
import { findCommand } from '../../language/commands';
import { usesTouch } from '../../ui/media';
import { inComment } from './tokens';

export function insertText(view: EditorView, text: string): void {
  view.dispatch(view.state.replaceSelection(text), { scrollIntoView: true, userEvent: 'input.type' });
}

/** The editor hears that the caret has moved only a moment after it has. */
function knowsCaret(view: EditorView): boolean {
  const { isCollapsed, focusNode, focusOffset } = getSelection() as Selection;
  const { empty, head } = view.state.selection.main;
  if (!isCollapsed || !empty || !view.contentDOM.contains(focusNode)) return false;
  return view.posAtDOM(focusNode as Node, focusOffset) === head;
}

/**
 * Takes a typed command straight from its event. Otherwise the browser would edit and lay out the line, and the editor
 * read the change back, before the picture could start. Prose and touch keyboards rewrite text, so they go that way.
 */
export const directTyping = EditorView.domEventHandlers({
  beforeinput({ inputType, data, cancelable }: InputEvent, view: EditorView): boolean {
    if (inputType !== 'insertText' || !cancelable || !data || !findCommand(data)) return false;
    if (
      view.compositionStarted ||
      usesTouch() ||
      inComment(view.state.doc.toString(), view.state.selection.main.head) ||
      !knowsCaret(view)
    )
      return false;
    insertText(view, data);
    return true;
  },
});
