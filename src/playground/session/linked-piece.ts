import { readLinkSource } from '../../export/link-source';
import { decodeLink, readIfLink } from '../../language/links';
import { readSource } from '../../language/read-source';
import { SourceError } from '../../language/source-error';
import { tryReading } from '../core/reading';
import { messageOf } from '../core/words';

/** What a link holds. */
export interface LinkedPiece {
  readonly name: string;
  readonly source: string;
  /** Whether those are the author's own, from the query. Otherwise the source is the fragment's bare commands. */
  readonly carried: boolean;
  readonly problems: readonly string[];
}

/** The query of the link that `text` is. Nothing if it is no link, or one with no commands. */
export function queryIfLink(text: string): string | undefined {
  try {
    const { link, program } = readSource(text);
    return program.code ? link?.query : undefined;
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    return isDamagedLink(text) ? '' : undefined;
  }
}

function isDamagedLink(text: string): boolean {
  try {
    readIfLink(text);
    return false;
  } catch {
    return text.includes('#');
  }
}

/**
 * `link` is a fragment with its `#`, or any text that holds a link. A damaged or doubtful one opens as it stands, so
 * that the editor can say why and offer to mend it.
 */
export async function readLinkedPiece(link: string, query: string): Promise<LinkedPiece> {
  const asText = tryReading(link);
  const { program, error } = link.startsWith('#') ? tryReading(link, decodeLink) : asText;
  // In the editor the damage is underlined, unless it reads as a comment there.
  if (!program) return { name: '', source: link, carried: false, problems: asText.program ? [error.message] : [] };
  const bare = { name: '', source: program.code, carried: false };
  try {
    const carried = await readLinkSource(query, program);
    if (carried) return { ...carried, carried: true, problems: [] };
    const isDoubtful = asText.program && readSource(link).warnings.length > 0;
    return { ...bare, source: isDoubtful ? link : program.code, problems: [] };
  } catch (reason) {
    return { ...bare, problems: [messageOf(reason)] };
  }
}
