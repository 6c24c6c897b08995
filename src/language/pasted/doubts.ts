import { commandsOf } from '../commands';
import type { Program } from '../program';
import { contentOf, type Span } from '../text';
import { findTail, type Link } from './find-link';
import {
  COMMENT_RULE,
  codeOf,
  type Doubt,
  doubtFragment,
  doubtPercents,
  findForeignComments,
  replaceEach,
} from './fixes';
import { looksLikeCode } from './prose';

/** Markup that is spelt with commands. Each starts with one that needs a value, so no working program matches. */
const MARKUP: [what: string, pattern: RegExp][] = [
  ['Markdown', /^(\*{1,3}|\|\|)(?![\s*])[\s\S]*?(\1)$/],
  ['HTML', /^(<(?:p|s|tt)>)[\s\S]*(<\/\w+>)$/],
  ['brackets round the code', /^(<)[\s\S]*(>)$|^(\[)[\s\S]*(\])$/],
];

/** What in legal code looks like something else. */
export function doubtCode(span: Span, program: Program): Doubt[] {
  const doubt =
    doubtFragment(span) ??
    doubtPercents(span) ??
    doubtComment(span, program) ??
    doubtMarkup(span) ??
    doubtMargin(span) ??
    doubtWord(span);
  // A fix changes what the other checks see, so doubts come one at a time.
  return doubt ? [doubt] : [];
}

/** Real code may divide twice, so a marker counts only before words, or where the stack is too short for it. */
function doubtComment(span: Span, { code, offsets }: Program): Doubt | undefined {
  for (const { words, ...fix } of findForeignComments(span)) {
    const before = code.slice(0, offsets.indexOf(fix.from));
    const depth = commandsOf(before).reduce((sum, { needs, gives }) => sum + gives - needs, 0);
    const isWords = /^[A-Za-z\s]+$/.test(words) && /[A-Za-z][a-z]/.test(words);
    if (isWords || (depth < 3 && !before.includes('['))) {
      return { message: `this looks like a comment, but it runs as code: ${COMMENT_RULE}`, offset: fix.from, fix };
    }
  }
  return undefined;
}

function doubtMarkup(span: Span): Doubt | undefined {
  const code = codeOf(span);
  const trimmed = code.trim();
  for (const [what, pattern] of MARKUP) {
    const [, open, close] = pattern.exec(trimmed)?.filter(Boolean) ?? [];
    if (!close) continue;
    const from = span.from + code.indexOf(open);
    const to = from + trimmed.length;
    const fix = { label: 'Remove it', from, to, insert: span.text.slice(from + open.length, to - close.length) };
    return { message: `"${open}" looks like ${what}, but it runs as code.`, offset: from, fix };
  }
  return undefined;
}

/** The mark of a quotation or a list, on the first line of code. */
function doubtMargin(span: Span): Doubt | undefined {
  const code = codeOf(span);
  const [mark] = /^(?:>|[-*+](?= +\S))/.exec(code.trimStart()) ?? [];
  if (!mark) return undefined;
  const offset = span.from + code.indexOf(mark);
  const margin = mark === '>' ? /^[ \t]*(?:> ?)+/m : new RegExp(`^[ \\t]*[${mark}](?: +|(?=;))`, 'm');
  return {
    message: `"${mark}" looks like ${mark === '>' ? 'a quotation' : 'a Markdown list'}, but it runs as code.`,
    offset,
    fix: replaceEach({ ...span, from: offset }, 'Remove it', margin, () => ''),
  };
}

/** The few words that commands can spell, beside code in capitals. */
function doubtWord(span: Span): Doubt | undefined {
  const code = codeOf(span);
  const word = /(?<!\S)(?:[Tt]ry|[Mm]y|[Ff]xyt)(?!\S)/.exec(code);
  if (!word || !/[A-Z]/.test(code.replace(word[0], ''))) return undefined;
  const from = span.from + word.index;
  const fix = { label: 'Remove it', from, to: from + word[0].length, insert: '' };
  return { message: `"${word[0]}" looks like a word, but it runs as code.`, offset: from, fix };
}

/** What in or beside a sound link suggests that it is not the program that was meant. */
export function doubtLink(link: Link): Doubt[] {
  const { text, from, to } = link;
  const doubts: Doubt[] = [];
  const lineStart = Math.max(text.lastIndexOf('\n', from), text.lastIndexOf('\r', from)) + 1;
  const [, code, rest] = /^([^\s#]{3,}\s+)([^#]*)#$/.exec(text.slice(lineStart, from)) ?? [];
  if (code && looksLikeCode(code) && code.trim() !== link.code) {
    const start = lineStart + code.length;
    const end = start + (/^(\/\/|--) ?/.exec(rest)?.[0].length ?? 0);
    const fix = { label: 'Make the link a comment', from: start, to: end, insert: '; ' };
    doubts.push({ message: 'this looks like code, but only the link after it is read.', offset: lineStart, fix });
  }
  const gap = /(?<=\S)\s+(?=\S)/.exec(contentOf(link));
  if (gap) {
    const fix = { label: 'End the link at the space', from: from + gap.index, to, insert: '' };
    const offset = fix.from + gap[0].length;
    doubts.push({ message: 'this looks like words after the link, but it is read as part of it.', offset, fix });
  }
  const tail = findTail(link);
  if (tail) {
    const fix = { label: 'Join it to the link', from: to, to: tail.from, insert: '' };
    doubts.push({ message: 'this looks like the rest of the link, but it is not read.', offset: fix.to, fix });
  }
  if (link.cutShort) {
    const fix = { label: 'Keep what is there', from: 0, to: text.length, insert: link.code };
    doubts.push({ message: 'the link ends in an ellipsis, so it may have been cut short.', offset: to, fix });
  }
  return doubts;
}
