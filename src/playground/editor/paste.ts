import type { EditorState, Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { readSource } from '../../language/read-source';
import { normaliseLineEnds, tryReading } from '../core/reading';
import type { Session } from '../session/session';
import { inComment } from './tokens';

export function pasting(session: Session): Extension {
  return [
    EditorView.clipboardInputFilter.of((text, state) => normaliseLineEnds(isInComment(state) ? text : unwrap(text))),
    EditorView.domEventHandlers({
      paste: ({ clipboardData }: ClipboardEvent, { state }: EditorView): boolean =>
        !isInComment(state) && session.openIfLink(clipboardData?.getData('text/plain') ?? ''),
      // The page opens dropped files; the editor would insert their bytes.
      drop: (event: DragEvent): boolean => (event.dataTransfer?.files.length ?? 0) > 0,
    }),
  ];
}

function isInComment(state: EditorState): boolean {
  return inComment(state.doc.toString(), state.selection.main.head);
}

/** Pasted code, without its quotes or fence, which would be refused in the middle of a program. */
function unwrap(text: string): string {
  if (tryReading(text).error) return text;
  const { body, link } = readSource(text);
  return link || body === text ? text : body.trim();
}
