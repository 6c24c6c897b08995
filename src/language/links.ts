import { commandsOf, findLinkCommand } from './commands';
import { findLink, type Link, queryOf } from './pasted/find-link';
import { readFragment } from './pasted/fragment';
import { checkProgram, createProgram, type Program } from './program';
import { SourceError } from './source-error';
import { BLANK, checkCommandCount, checkText, contentOf, type Span, wholeOf } from './text';

/** The program as a URL fragment, without the `#`. */
export function encodeLink(program: Program): string {
  checkProgram(program);
  return commandsOf(program.code)
    .map((command) => command.linkLetter)
    .join('');
}

/** Reads the program in an address, a `#fragment`, or a fragment alone. */
export function decodeLink(text: string): Program {
  checkText(text);
  const rest = { text, from: text.indexOf('#') + 1, to: text.length };
  const link = readExactLink(rest, '') ?? findLink(wholeOf(text));
  if (link) return programIn(link);
  if (rest.from === 0 && /[:.?]/.test(text)) {
    throw new SourceError('The link holds no program: it has no "#" part. It may have been cut short.');
  }
  return programIn({ ...readFragment(rest, ''), query: '' });
}

export function programIn({ text, code, offsets, damage }: Link): Program {
  if (damage) throw damage();
  checkCommandCount(text, offsets);
  return createProgram(code, code, [...offsets.keys()]);
}

/** The link, if all that `span` holds besides blank lines and comments is one line that ends in a sound fragment. */
export function readLinkLine(span: Span): Link | undefined {
  const lines = [...contentOf(span).matchAll(/[^\n\r\u0085\u2028\u2029]+/g)].filter(
    ([line]) => withoutBlanks(line.split(';', 1)[0]) !== '',
  );
  if (lines.length !== 1) return undefined;
  const [{ 0: line, index }] = lines;
  const hash = line.indexOf('#');
  if (hash < 0 || !isAddress(line.slice(0, hash), line.slice(hash + 1))) return undefined;
  const comment = line.indexOf(';', hash);
  const start = span.from + index;
  const fragment = { text: span.text, from: start + hash + 1, to: start + (comment < 0 ? line.length : comment) };
  return readExactLink(fragment, line.slice(0, hash));
}

/** No command is `:`, `.` or `?`, and no useful program starts with `/`, so code is never taken for an address. */
function isAddress(beforeHash: string, afterHash: string): boolean {
  const head = withoutBlanks(beforeHash);
  if (head === '') return !/^\s+[^\s;]/.test(afterHash);
  return /^[^;]*[:.?]/.test(head) || /^\/[^;]*$/.test(head);
}

function withoutBlanks(text: string): string {
  return [...text].filter((character) => !BLANK.test(character)).join('');
}

/** The link, if its fragment holds nothing but link letters and blanks. */
function readExactLink(fragment: Span, address: string): Link | undefined {
  const offsets: number[] = [];
  let code = '';
  for (let offset = fragment.from; offset < fragment.to; offset++) {
    if (BLANK.test(fragment.text[offset])) continue;
    const command = findLinkCommand(fragment.text[offset]);
    if (!command) return undefined;
    offsets.push(offset);
    code += command.symbol;
  }
  return { ...fragment, code, offsets, query: queryOf(address) };
}

/** Reads `text` as a link if it holds one. Throws a `SourceError` if that is damaged. */
export function readIfLink(text: string): Program | undefined {
  const link = readLinkLine(wholeOf(text)) ?? findLink(wholeOf(text));
  return link && programIn(link);
}
