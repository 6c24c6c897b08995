import { findCommand } from './commands';
import { checkText, readIfLink } from './links';
import { createProgram, type Program } from './program';
import { LINE_END, nameCharacter, SourceError } from './source-error';
import { BLANK, checkCommandCount } from './text';

const LOOKALIKES: Record<string, string> = {
  '*': '×·∗⋅✕',
  '-': '–—−‐‑‒',
  '/': '÷∕⁄',
  '^': 'ˆ⊕',
  '|': '¦∣',
  '!': '¬~',
  '[': '({',
  ']': ')}',
  '0': 'Oo',
};

/** Reads source text or a link. Throws a `SourceError` only for text that cannot be read. */
export function compile(source: string): Program {
  checkText(source);
  return readIfLink(source) ?? readCode(source);
}

function readCode(source: string): Program {
  const offsets: number[] = [];
  let code = '';
  let inComment = false;
  for (let offset = 0; offset < source.length; offset++) {
    const character = source[offset];
    inComment = inComment ? !LINE_END.test(character) : character === ';';
    if (inComment) continue;
    const command = findCommand(character);
    if (command) {
      offsets.push(offset);
      code += command.symbol;
    } else if (!BLANK.test(character)) {
      throw refuseCharacter(source, offset);
    }
  }
  checkCommandCount(source, offsets);
  return createProgram(source, code, offsets);
}

function refuseCharacter(text: string, offset: number): SourceError {
  const character = String.fromCodePoint(text.codePointAt(offset) ?? 0);
  const hint = /^\s*[a-z]+:\/\/[^#]*$/i.test(text) ? 'A link keeps its program after a "#".' : hintFor(character);
  return new SourceError(`${nameCharacter(character)} is not a command. ${hint}`.trim(), { text, offset });
}

function hintFor(character: string): string {
  const meant =
    Object.keys(LOOKALIKES).find((symbol) => LOOKALIKES[symbol].includes(character)) ??
    findCommand(character.normalize('NFKC'))?.symbol;
  if (meant) return `Did you mean "${meant}"?`;
  if (character === '.') return 'Numbers are whole: multiply first, then divide.';
  if (character === ',') return 'Separate things with spaces, or not at all.';
  if (character === '\0' || character === '\uFFFD') return 'This does not look like a text file.';
  return /[\p{L}#'"\\]/u.test(character) ? 'Start a comment with ";".' : '';
}
