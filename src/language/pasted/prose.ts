import { findCommand } from '../commands';
import { contentOf, type Span } from '../text';

export const COMMENT = /;[^\n\r\u0085\u2028\u2029]*/g;
const LINE = /[^\n\r\u0085\u2028\u2029]+/g;

/** No vowel is a command. The other two are the common words that commands alone can spell. */
const WORD = /[a-z][aeiu]|[aeiou][a-z]|\b([Tt]ry|[Mm]y)\b/;

export function spacesFor(text: string): string {
  return ' '.repeat(text.length);
}

/** The commands in `text`, with its comments and all else dropped. */
export function commandsIn(text: string): string {
  return Array.from(text.replace(COMMENT, ''), (character) => findCommand(character)?.symbol ?? '').join('');
}

/** Whether `text` was meant as code, though it may have a slip in it. */
export function looksLikeCode(text: string): boolean {
  const bare = text.replace(COMMENT, '').trim();
  // Any other first command needs a value, and the stack starts empty.
  if (!/^[XYTNM]/i.test(bare) || WORD.test(bare)) return false;
  const share = commandsIn(bare).length / bare.replace(/\s/g, '').length;
  return share === 1 || (share >= 2 / 3 && /[^\p{L}\s!.,:?]/u.test(bare));
}

/** The content of `span` with spaces for its comments. A semicolon in a sentence, an entity or a wink starts none. */
export function withoutComments(span: Span): string {
  return contentOf(span).replace(LINE, (line) => {
    const first = line.indexOf(';');
    if (first < 0) return line;
    const isCode = first === 0 || looksLikeCode(line.slice(0, first));
    const start = isCode ? first : line.search(/(?<![a-z]|&#\w{1,6});(?!-?\))/);
    return start < 0 ? line : line.slice(0, start).padEnd(line.length);
  });
}

/** The commands on those lines of `span` that look like code, once `parts` are taken out. */
export function codeOutside(span: Span, parts: readonly Span[]): string {
  const characters = withoutComments(span).split('');
  for (const { from, to } of parts) characters.fill('\n', from - span.from, to - span.from);
  // What leads up to a part, an address or an opening quote, is not code.
  const lines = characters.join('').match(LINE) ?? [];
  const words = lines.map((line) => line.replace(/(?<!\S)\S*(#|%23)$|(?<![`"'“‘])[`"'“‘]+$/, ''));
  return words.filter(looksLikeCode).map(commandsIn).join('');
}
