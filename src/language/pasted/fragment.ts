import { findCommand, findLinkCommand } from '../commands';
import { type Fix, nameCharacter, SourceError } from '../source-error';
import { BLANK, contentOf, type Span } from '../text';

/** What a link holds after its `#`. The span ends where the program does. */
export interface Fragment extends Span {
  readonly code: string;
  /** Where each command is in the text. */
  readonly offsets: readonly number[];
  /** Whether an ellipsis follows. */
  readonly cutShort?: boolean;
  /** Makes the error for a damaged link. */
  readonly damage?: () => SourceError;
}

/** One character, or its percent-encoding. "%255E" is "^" encoded twice. */
const UNIT = /%[c-f][\da-f](?:%[89ab][\da-f])+|%25[235][ABE]|%[0-7][\da-f]|./gisu;

const SETTINGS = /^[&?](?:amp;)?(\w+=[\w%-]*(?:&\w+=[\w%-]*)*)/;
const MARKUP = /^(;|&(gt|quot|nbsp|#\w+);|[<[]\/[a-z]+[>\]]|<br\b|\\[n"])/i;
/** Punctuation that is no command, emoji, and scripts that are written without spaces. */
const PUNCTUATION = /[`~!\p{Extended_Pictographic}\p{Lo}\p{M}]|(?![-*/%&[\]])\p{P}/u;
const OPENERS: Record<string, string> = { '>': '<', ']': '[', '*': '*', '|': '<|', ')': '(', '"': '"', "'": "'" };

interface Unit {
  readonly character: string;
  readonly offset: number;
  readonly escaped: boolean;
}

/** Undoes percent-encoding, and leaves alone any "%" that is not part of one. */
export function decodePercents(text: string): string {
  return text.replace(UNIT, (unit) => {
    try {
      return unit.length < 3 ? unit : decodeURIComponent(unit.replace(/^%25(?=..)/, '%'));
    } catch {
      return '\uFFFD';
    }
  });
}

/** Reads the fragment at the start of `run`, up to the punctuation or markup that closes what `before` opened. */
export function readFragment(run: Span, before: string): Fragment {
  const units = splitUnits(run);
  const characters = units.map(({ character }) => character).join('');
  const inLetters = units.some(({ character }) => /^[a-z]/.test(character) && findLinkCommand(character));
  const inSymbols = units.some(({ character, escaped }) => escaped && /[\^+/%=&|<[]/.test(character));
  const isOpened = (closer: string): boolean => [...(OPENERS[closer] ?? '')].some((open) => before.includes(open));
  const offsets: number[] = [];
  let code = '';
  let passed = 0;
  for (const { character, offset, escaped } of units) {
    const rest = characters.slice(passed);
    passed += character.length;
    if (BLANK.test(character) && !/^\s+(\p{L}\s)?\p{L}\p{Ll}+(?![\^\w])/u.test(rest.replace(/^\s[XYTN][a-z]\b/, '')))
      continue;
    // An encoder leaves a few symbols as they are. A browser encodes the ">" that closed a link.
    const isSymbol = escaped
      ? !(inLetters && /^[>\]]\W?$/.test(rest))
      : inSymbols && /[-+/=&*!]/.test(character) && !isOpened(character) && !SETTINGS.test(rest) && !MARKUP.test(rest);
    const isExclamation = rest === '!' && !/[<=>]$/.test(code);
    const command =
      findLinkCommand(character) ?? (isSymbol && !isExclamation && /\W/.test(character) && findCommand(character));
    if (command) {
      offsets.push(offset);
      code += command.symbol;
      continue;
    }
    const fragment = { ...run, to: offset, code, offsets };
    const isCarried = /[?&]\w+=\S*(:\/\/|%2F)\S*$/i.test(before.slice(-500)) && rest.startsWith('&');
    if (SETTINGS.test(rest) && !isCarried) return { ...fragment, damage: () => refuseSettings(fragment, rest) };
    if (code !== '' && (isCarried || endsHere(rest, inLetters, isOpened))) {
      return { ...fragment, cutShort: /^(…|\.\.\.)/.test(rest) };
    }
    return { ...fragment, damage: () => refuseDamage(run, { character, offset, escaped }) };
  }
  return { ...run, code, offsets };
}

function splitUnits(run: Span): Unit[] {
  return Array.from(contentOf(run).matchAll(UNIT), ({ 0: unit, index }) => {
    const character = decodePercents(unit);
    return { character, offset: run.from + index, escaped: character !== unit };
  });
}

/** Whether `rest` is what may follow a link, rather than damage in the middle of one. */
function endsHere(rest: string, inLetters: boolean, isOpened: (closer: string) => boolean): boolean {
  const marks = /^[^A-Za-z\d]*/.exec(rest)?.[0] ?? '';
  if (MARKUP.test(rest) || /^\s/.test(rest) || isOpened(rest[0])) return true;
  const [first = ''] = marks;
  if (!PUNCTUATION.test(first) && !(inLetters && /^([>\]]|\*\*)\W?$/.test(rest))) return false;
  const nextWord = /^[A-Za-z\d]*/.exec(rest.slice(marks.length))?.[0] ?? '';
  return nextWord === '' || /\s/.test(marks) || ![...nextWord].every(findLinkCommand);
}

function refuseSettings(fragment: Span, rest: string): SourceError {
  const { text, from, to } = fragment;
  const [whole, settings] = SETTINGS.exec(rest) ?? [''];
  const joint = /\?\S*$/.test(text.slice(Math.max(from - 500, 0), from)) ? '&' : '?';
  const insert = `${joint}${settings}#${contentOf(fragment)}`;
  const canMove = text[from - 1] === '#' && text.startsWith(whole, to);
  const fix = canMove ? { label: 'Move the settings', from: from - 1, to: to + whole.length, insert } : undefined;
  return new SourceError('settings go before the "#" of a link, as in "?t=3#XYx".', { text, offset: to, fix });
}

function refuseDamage(run: Span, { character, offset }: Unit): SourceError {
  const problem = `the link is damaged: ${nameCharacter(character)} stands for no command.`;
  const refuse = (hint: string, fix?: Fix): SourceError =>
    new SourceError(problem + hint, { text: run.text, offset, fix });
  if ([character.toUpperCase(), character.toLowerCase()].some(findLinkCommand)) {
    return refuse(' Links are case-sensitive; its letter case may have been changed.');
  }
  const letter = findCommand(character)?.linkLetter;
  if (!letter) return refuse('');
  const insert = run.text.slice(offset, run.to).replaceAll(character, letter);
  return refuse(` In a link it is written "${letter}".`, {
    label: `Write ${letter}`,
    from: offset,
    to: run.to,
    insert,
  });
}
