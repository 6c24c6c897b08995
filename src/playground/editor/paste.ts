import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { normaliseLineEnds } from '../core/reading';
import type { Session } from '../session/session';
import { inComment } from './tokens';

export function pasting(session: Session): Extension {
  return [
    EditorView.clipboardInputFilter.of(normaliseLineEnds),
    EditorView.domEventHandlers({
      paste: ({ clipboardData }: ClipboardEvent, { state }: EditorView): boolean =>
        !inComment(state.doc.toString(), state.selection.main.head) &&
        session.openIfLink(clipboardData?.getData('text/plain') ?? ''),
      // The page opens dropped files; the editor would insert their bytes.
      drop: (event: DragEvent): boolean => (event.dataTransfer?.files.length ?? 0) > 0,
    }),
  ];
}
