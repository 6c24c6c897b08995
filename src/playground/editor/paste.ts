import { EditorView } from '@codemirror/view';
import { readIfLink } from '../../language/links';
import { SourceError } from '../../language/source-error';
import { normaliseLineEnds } from '../logic/reading';
import { inComment } from '../logic/tokens';
import { openInPlaceOfDraft } from '../state/session';
import { cursor, source } from '../state/work';

/** Opens `text` if it is a link, and returns whether it is. A damaged one opens as it stands, to be mended. */
export function openIfLink(text: string): boolean {
  try {
    const linked = readIfLink(text);
    if (!linked?.code) return false;
    openInPlaceOfDraft('', linked.code);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    openInPlaceOfDraft('', text.trim());
  }
  return true;
}

export const pasting = [
  EditorView.clipboardInputFilter.of(normaliseLineEnds),
  EditorView.domEventHandlers({
    paste: (event: ClipboardEvent): boolean =>
      !inComment(source.value, cursor.value) && openIfLink(event.clipboardData?.getData('text/plain') ?? ''),
    // The page opens dropped files; the editor would insert their bytes.
    drop: (event: DragEvent): boolean => (event.dataTransfer?.files.length ?? 0) > 0,
  }),
];
