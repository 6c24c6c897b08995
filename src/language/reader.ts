import { findCommand } from './commands';
import { programIn, readLinkLine } from './links';
import { findBlocks, findQuotations, peel } from './pasted/find-code';
import { findLink, findTail, type Link } from './pasted/find-link';
import { refuseCharacter } from './pasted/hints';
import { codeOutside, commandsIn, looksLikeCode } from './pasted/prose';
import { createProgram, type Program } from './program';
import { LINE_END, SourceError } from './source-error';
import { BLANK, checkCommandCount, checkText, contentOf, type Span, wholeOf } from './text';

/** A program, and where in a text it was found: as code, or in a link. */
export type Found = { program: Program } & ({ code: Span; link?: undefined } | { code?: undefined; link: Link });

/** Enough for a quotation in a fence under a `#!` line. */
const MAX_WRAPPINGS = 4;

/** Reads source text or a link. Throws a `SourceError` only for text that cannot be read. */
export function compile(source: string): Program {
  return findProgram(source).program;
}

export function findProgram(text: string): Found {
  checkText(text);
  return read(wholeOf(text), MAX_WRAPPINGS);
}

/** Text that is legal as it stands is read so. Only what would be refused is searched for a program. */
function read(span: Span, wrappings: number): Found {
  const { offsets, code, stranger } = scan(span);
  if (stranger === undefined) {
    checkCommandCount(span.text, offsets);
    return { program: createProgram(span.text, code, offsets), code: span };
  }
  const link = readLinkLine(span);
  if (link) return { program: programIn(link), link };
  const found = wrappings > 0 ? search(span, (inner) => read(inner, wrappings - 1)) : undefined;
  if (!found) throw refuseCharacter(span, stranger);
  return found;
}

/** The commands of `span`, up to the first character that does not belong in code. */
function scan({ text, from, to }: Span): { code: string; offsets: number[]; stranger?: number } {
  const offsets: number[] = [];
  let code = '';
  let inComment = false;
  for (let offset = from; offset < to; offset++) {
    const character = text[offset];
    inComment = inComment ? !LINE_END.test(character) : character === ';';
    if (inComment) continue;
    const command = findCommand(character);
    if (command) {
      offsets.push(offset);
      code += command.symbol;
    } else if (!BLANK.test(character)) {
      return { code, offsets, stranger: offset };
    }
  }
  return { code, offsets };
}

/** Sets wrapping and prose aside, but never what looks like other code. */
function search(span: Span, readInner: (inner: Span) => Found): Found | undefined {
  const peeled = peel(span);
  if (peeled) return readInner(peeled);
  const link = findLink(span);
  const blocks = findBlocks(span);
  const pieces = blocks.length > 0 || link?.likely ? blocks : findQuotations(span);
  const codes = pieces.filter((piece) => looksLikeCode(contentOf(piece)));
  // A block is meant as code even if it does not look it, and reading it will say what is wrong.
  const first = codes[0] ?? (link?.likely ? undefined : blocks.find((block) => contentOf(block).trim() !== ''));
  if (!first && !link) return undefined;

  const code = first ? commandsIn(contentOf(first)) : link?.code;
  const loose = codeOutside(span, link ? [...pieces, link, findTail(link) ?? link] : pieces);
  if (loose !== '' && loose !== code) return undefined;
  if (!first) return link && { program: programIn(link), link };
  const found = readInner(first);
  const rival = codes.find((other) => commandsIn(contentOf(other)) !== code);
  if (rival) throw refuseRival('two pieces of code', rival);
  if (link?.likely && link.code !== found.program.code) throw refuseRival('code and a link to another program', link);
  return found;
}

function refuseRival(what: string, { text, from }: Span): SourceError {
  return new SourceError(`the text holds ${what}. Give one at a time.`, { text, offset: from });
}
