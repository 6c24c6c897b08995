import { findLinkCommand } from '../commands';
import type { Fix } from '../source-error';
import { contentOf, type Span } from '../text';
import { decodePercents } from './fragment';
import { COMMENT, spacesFor } from './prose';

/** What is amiss at a place in a text, and the change that mends it. */
export interface Doubt {
  readonly message: string;
  /** The index in the text of the character at fault. */
  readonly offset: number;
  readonly fix?: Fix;
}

/** The comments of other languages. Without a blank before it or a word after it, a marker is two commands. */
const FOREIGN_COMMENT =
  /(?:(?<!\S)(?:\/\*|<!--)|\/\*(?= ?[a-z]))((?:(?!\/\*|<!--)[\s\S])*?)(?:\*\/|-->)|(?:(?<!\S)(?:\/\/+|--(?= ))|(?<!:)\/\/(?= ?[a-z]))(.*)/g;

export const COMMENT_RULE = 'comments start with ";".';

/** The content of `span`, with spaces for its comments. */
export function codeOf(span: Span): string {
  return contentOf(span).replace(COMMENT, spacesFor);
}

/** Replaces every match of `pattern` outside comments, so that one fix mends a text that has the fault many times. */
export function replaceEach(span: Span, label: string, pattern: RegExp, replace: (match: string) => string): Fix {
  const matchOrComment = new RegExp(`(${pattern.source})|${COMMENT.source}`, `g${pattern.flags}`);
  const insert = contentOf(span).replace(matchOrComment, (whole, match) => (match ? replace(match) : whole));
  return { label, from: span.from, to: span.to, insert };
}

/** Each comment in another language's style, with its words, and a fix that makes it one of ours. */
export function findForeignComments(span: Span): (Fix & { words: string })[] {
  const code = codeOf(span);
  return Array.from(code.matchAll(FOREIGN_COMMENT), ({ 0: whole, 1: block, 2: line, index }) => {
    const from = span.from + index;
    const end = index + whole.length;
    const label = 'Make it a comment';
    if (block === undefined) return { label, from, to: span.from + end - line.length, insert: ';', words: line };
    const lines = block.trim().replace(/(\r\n?|\n)[ \t*]*/g, '$1; ');
    const codeFollows = /^[ \t]*\S/.test(code.slice(end, end + 200));
    return { label, from, to: span.from + end, insert: `; ${lines}${codeFollows ? '\n' : ''}`, words: block };
  });
}

/** One word in link letters, some of them small, is a fragment that has lost its `#`. */
export function doubtFragment(span: Span): Doubt | undefined {
  const code = codeOf(span);
  const [whole, word] = /^(?:%23)?([XYTNM]\w+)[.,)]?$/.exec(code.trim()) ?? [];
  if (!whole || !/[a-z]/.test(word) || /^.[a-z]{2,}$/.test(word) || ![...word].every(findLinkCommand)) return undefined;
  const from = span.from + code.indexOf(whole);
  const meant = Array.from(word, (letter) => findLinkCommand(letter)?.symbol).join('');
  return {
    message: `this looks like a link without its "#". As a link it means ${shorten(meant)}`,
    offset: from + whole.search(/[a-z]/),
    fix: { label: 'Read it as a link', from, to: from + whole.length, insert: meant },
  };
}

/** Every "%" starts the escape of a symbol or a blank, and no symbol is left that an encoder would have changed. */
export function doubtPercents(span: Span): Doubt | undefined {
  const code = codeOf(span);
  const escapes = /%(?:2[0156ABDF]|3[B-E]|5[BDE]|7C|0[AD])/gi;
  if (!code.includes('%') || /[%^<>[\]|\s]/.test(code.trim().replace(escapes, ''))) return undefined;
  const offset = span.from + code.indexOf('%');
  return {
    message: `"${span.text.slice(offset, offset + 3)}" looks like percent-encoding, which belongs only in a link.`,
    offset,
    fix: replaceEach(span, 'Decode it', /%\w\w/, decodePercents),
  };
}

function shorten(code: string): string {
  return code.length > 24 ? `"${code.slice(0, 24)}…".` : `"${code}".`;
}
