import { type Command, findCommand, findLinkCommand } from '../commands';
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

/** "Tx" is more likely code. */
const WORD_AFTER_BLANK = /^\s{1,9}(\p{L}\s)?(?![XYTN][a-z]\b)\p{L}\p{Ll}+(?![\^\w])/u;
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

/** What the rest of a fragment, and the text before it, say about a doubtful character. */
interface Clues {
  /** It spells symbols with small letters, as links do. */
  readonly inLetters: boolean;
  /** It holds percent-encoded symbols. */
  readonly inSymbols: boolean;
  /** The link is a setting of another, such as a redirect. */
  readonly isCarried: boolean;
  isOpened(closer: string): boolean;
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
  const clues = gatherClues(units, before);
  const offsets: number[] = [];
  let code = '';
  let rest = units.map(({ character }) => character).join('');
  for (const unit of units) {
    const command = findLinkCommand(unit.character) ?? symbolIn(unit, { code, rest }, clues);
    if (command) {
      offsets.push(unit.offset);
      code += command.symbol;
    } else if (!BLANK.test(unit.character) || WORD_AFTER_BLANK.test(rest)) {
      const fragment = { ...run, to: unit.offset, code, offsets };
      if (clues.isCarried && rest.startsWith('&')) return fragment;
      if (SETTINGS.test(rest)) return { ...fragment, damage: () => refuseSettings(fragment, rest) };
      if (code !== '' && endsHere(rest, clues)) return { ...fragment, cutShort: /^(…|\.\.\.)/.test(rest) };
      return { ...fragment, damage: () => refuseDamage(run, unit) };
    }
    rest = rest.slice(unit.character.length);
  }
  return { ...run, code, offsets };
}

function gatherClues(units: readonly Unit[], before: string): Clues {
  return {
    inLetters: units.some(({ character }) => /^[a-z]/.test(character) && findLinkCommand(character)),
    inSymbols: units.some(({ character, escaped }) => escaped && /[\^+/%=&|<[]/.test(character)),
    isCarried: /[?&]\w+=\S*(:\/\/|%2F)\S*$/i.test(before.slice(-500)),
    isOpened: (closer) => [...(OPENERS[closer] ?? '')].some((opener) => before.includes(opener)),
  };
}

/** The command that a symbol stands for, if it belongs to code that was percent-encoded into a link. */
function symbolIn(
  { character, escaped }: Unit,
  { code, rest }: { code: string; rest: string },
  { inLetters, inSymbols, isOpened }: Clues,
): Command | undefined {
  if (/\w/.test(character) || (rest === '!' && !/[<=>]$/.test(code))) return undefined;
  // A browser encodes the ">" that closed a link, too.
  if (escaped) return inLetters && /^[>\]]\W?$/.test(rest) ? undefined : findCommand(character);
  const wasLeftByEncoder = inSymbols && /[-+/=&*!]/.test(character);
  const isWrapping = isOpened(character) || SETTINGS.test(rest) || MARKUP.test(rest);
  return wasLeftByEncoder && !isWrapping ? findCommand(character) : undefined;
}

function splitUnits(run: Span): Unit[] {
  return Array.from(contentOf(run).matchAll(UNIT), ({ 0: unit, index }) => {
    const character = decodePercents(unit);
    return { character, offset: run.from + index, escaped: character !== unit };
  });
}

/** Whether `rest` is what may follow a link, rather than damage in the middle of one. */
function endsHere(rest: string, { inLetters, isOpened }: Clues): boolean {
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
