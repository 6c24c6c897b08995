import { COMMANDS, commandsOf, findCommand } from './commands';
import { checkProgram, createProgram, type Program } from './program';
import { LINE_END, nameCharacter, SourceError } from './source-error';
import { BLANK, checkCommandCount, checkTextSize } from './text';

const symbolByLetter = new Map(COMMANDS.map(({ symbol, linkLetter }) => [linkLetter, symbol]));

/** The program as a URL fragment, without the `#`. */
export function encodeLink(program: Program): string {
  checkProgram(program);
  return commandsOf(program.code)
    .map((command) => command.linkLetter)
    .join('');
}

/** Reads the program in an address, a `#fragment`, or a fragment alone. */
export function decodeLink(link: string): Program {
  checkText(link);
  if (!link.includes('#') && /[:.?]/.test(link)) {
    throw new SourceError('The link holds no program: it has no "#" part. It may have been cut short.');
  }
  return readFragment(link, link.indexOf('#') + 1, link.length);
}

/** Refuses what is not a string, or is too long to read. */
export function checkText(text: string): void {
  if (typeof text !== 'string') throw new TypeError(`Expected text, not ${text === null ? 'null' : typeof text}.`);
  checkTextSize(new TextEncoder().encode(text).length);
}

/** Reads `text` as a link if, blank lines and comments aside, it is one. */
export function readIfLink(text: string): Program | undefined {
  if (!text.includes('#')) return undefined;
  const lines = text.split(LINE_END).filter((line) => [...line.split(';', 1)[0]].some((char) => !BLANK.test(char)));
  if (lines.length !== 1) return undefined;
  const [line] = lines;
  const hash = line.indexOf('#');
  if (hash < 0 || !isAddress(line.slice(0, hash), line.slice(hash + 1))) return undefined;
  const lineStart = findLine(text, line);
  const comment = line.indexOf(';', hash);
  return readFragment(text, lineStart + hash + 1, lineStart + (comment < 0 ? line.length : comment));
}

/** No command is `:`, `.` or `?`, and no useful program starts with `/`, so code is never taken for an address. */
function isAddress(beforeHash: string, afterHash: string): boolean {
  const head = [...beforeHash].filter((character) => !BLANK.test(character)).join('');
  if (head === '') return !/^\s+[^\s;]/.test(afterHash);
  return /^[^;]*[:.?]/.test(head) || /^\/[^;]*$/.test(head);
}

/** Where `line` starts, passing over comments that quote it. */
function findLine(text: string, line: string): number {
  let start = text.indexOf(line);
  while (start > 0 && !LINE_END.test(text[start - 1])) start = text.indexOf(line, start + 1);
  return start;
}

function readFragment(text: string, start: number, end: number): Program {
  const offsets: number[] = [];
  let code = '';
  for (const { 0: character, index } of text.slice(start, end).matchAll(/./gsu)) {
    if (BLANK.test(character)) continue;
    const symbol = symbolByLetter.get(character);
    if (!symbol) throw new SourceError(explainDamage(character), { text, offset: start + index });
    offsets.push(start + index);
    code += symbol;
  }
  checkCommandCount(text, offsets);
  return createProgram(code, code, [...offsets.keys()]);
}

function explainDamage(character: string): string {
  const problem = `the link is damaged: ${nameCharacter(character)} stands for no command.`;
  const otherCase = [character.toUpperCase(), character.toLowerCase()].some((letter) => symbolByLetter.has(letter));
  if (otherCase) return `${problem} Links are case-sensitive; its letter case may have been changed.`;
  if (character === '%') return `${problem} In a link "%" is written "r", and nothing is percent-encoded.`;
  const letter = findCommand(character)?.linkLetter;
  if (letter) return `${problem} In a link it is written "${letter}".`;
  return /[.,)"'…]/.test(character) ? `${problem} It may be punctuation copied along with the link.` : problem;
}
