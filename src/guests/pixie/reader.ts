import { nameCharacter, SourceError } from '../../language/source-error';
import { BLANK, checkText } from '../../language/text';
import {
  INSTRUCTIONS,
  type Instruction,
  MASK,
  MAX_BODY_WORDS,
  MAX_PIXELS,
  MAX_SIDE,
  MAX_WORD_LENGTH,
  Op,
  type PixieProgram,
  type Word,
} from './program';

const LITERAL = /^#(?:(\d+)|x([\da-f]+)|b([01]+))$/i;

/** Reads pixie source. Throws a `SourceError`, with line and column, for text that is not a program. */
export function compilePixie(source: string): PixieProgram {
  checkText(source);
  const words = splitWords(source);
  // A separator may hold any character, so the original's rule for blanks must come first.
  const separator = words.find((word) => word.text.startsWith('-'));
  const isPasted = words.some((word) => word !== separator && !word.text.startsWith(';') && BLANK.test(word.text));
  return readWords(source, isPasted ? words.flatMap(splitAtBlanks) : words);
}

function readWords(source: string, [widthWord, heightWord, ...rest]: Word[]): PixieProgram {
  const width = readSide(source, 'width', widthWord);
  const height = readSide(source, 'height', heightWord);
  if (width * height > MAX_PIXELS) {
    const problem = `bad dimensions: ${width}×${height} is ${width * height} pixels; the limit is ${MAX_PIXELS}.`;
    throw refuse(source, widthWord.offset, problem);
  }

  const words = rest.filter((word) => !word.text.startsWith(';'));
  for (const word of words) checkSpelling(source, word);
  const divide = words.findIndex((word) => word.text.startsWith('-'));
  const initial = (divide < 0 ? words : words.slice(0, divide)).map((word) => readInitialValue(source, word));
  if (divide < 0) throw refuse(source, source.trimEnd().length, 'the separator, such as "----", is missing.');

  const body = words.slice(divide + 1);
  if (body.length > MAX_BODY_WORDS) {
    const problem = `the program is too long: its body has ${body.length} words; the limit is ${MAX_BODY_WORDS}.`;
    throw refuse(source, body[MAX_BODY_WORDS].offset, problem);
  }
  const separator = words[divide];
  return { source, width, height, initial, separator, body: body.map((word) => readInstruction(source, word)) };
}

/** A comment comes out as one word, starting with its semicolon. */
function splitWords(source: string): Word[] {
  // Only LF ends a comment, unless the file has none: then its lines end in CR.
  const pattern = source.includes('\n') ? /;[^\n]*|[^ \t\r\n;]+/g : /;[^\r]*|[^ \t\r;]+/g;
  const words = source.replace(/^\uFEFF/, ' ').matchAll(pattern);
  return Array.from(words, (match) => ({ text: match[0], offset: match.index }));
}

/** Web pages turn spaces into no-break spaces. A blank with no width parts nothing, as the eye sees it. */
function splitAtBlanks(word: Word): Word[] {
  if (word.text.startsWith(';')) return [word];
  return Array.from(word.text.matchAll(/(?:[^\s\u0085]|\uFEFF)+/g), (part) => ({
    text: [...part[0]].filter((character) => !BLANK.test(character)).join(''),
    offset: word.offset + part.index,
  })).filter(({ text }) => text !== '');
}

function refuse(text: string, offset: number, problem: string): SourceError {
  return new SourceError(problem, { text, offset });
}

/** After this, a word is safe to quote in a message. */
function checkSpelling(source: string, { text, offset }: Word): void {
  const foreign = (text.startsWith('-') ? /\0/ : /[^!-~]/u).exec(text);
  if (foreign)
    throw refuse(source, offset + foreign.index, `${nameCharacter(foreign[0])} may be used only in a comment.`);
  if (text.length > MAX_WORD_LENGTH) {
    throw refuse(source, offset, `this word has ${text.length} characters; the limit is ${MAX_WORD_LENGTH}.`);
  }
}

function readSide(source: string, side: 'width' | 'height', word: Word | undefined): number {
  const advice = 'A program starts with its width and height, such as "80 60".';
  if (!word) throw refuse(source, source.trimEnd().length, `bad dimensions: the ${side} is missing. ${advice}`);
  if (word.text.startsWith(';')) throw refuse(source, word.offset, `no comment may come before the ${side}. ${advice}`);
  checkSpelling(source, word);
  const length = /^\d+$/.test(word.text) ? Number(word.text) : 0;
  if (length < 1 || length > MAX_SIDE) {
    const problem = `bad dimensions: the ${side} must be a whole number from 1 to ${MAX_SIDE}. ${advice}`;
    throw refuse(source, word.offset, problem);
  }
  return length;
}

function readInitialValue(source: string, word: Word): Instruction {
  if (!INSTRUCTIONS.has(word.text)) return readInstruction(source, word);
  throw refuse(source, word.offset, `only literals may come before the separator. Put "----" before "${word.text}".`);
}

function readInstruction(source: string, word: Word): Instruction {
  const effect = INSTRUCTIONS.get(word.text);
  if (effect) return { ...word, ...effect, value: 0 };
  const literal = LITERAL.exec(word.text);
  if (!literal) throw refuse(source, word.offset, explainWord(word.text));
  const [, decimal, hex, binary] = literal;
  const value = BigInt(decimal ?? (hex ? `0x${hex}` : `0b${binary}`)) & BigInt(MASK);
  return { ...word, op: Op.Literal, needs: 0, gives: 1, value: Number(value) };
}

function explainWord(text: string): string {
  if (text.startsWith('#')) return `"${text}" is not a literal. Literals look like #255, #xFF or #b1010.`;
  const meant = [text.toLowerCase(), `#${text}`].find((word) => INSTRUCTIONS.has(word) || LITERAL.test(word));
  const hint = meant ? `Did you mean "${meant}"?` : `There are ${[...INSTRUCTIONS.keys()].join(', ')}.`;
  return `"${text}" is not an instruction. ${hint}`;
}
