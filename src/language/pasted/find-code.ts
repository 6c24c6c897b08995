import { contentOf, type Span } from '../text';
import { withoutComments } from './prose';

const SHEBANG = /^\uFEFF?#! ?(\/|fxyt).*\s?/;

/** Each opening mark, and the marks that may close it. */
const QUOTES: Record<string, string> = {
  '"': '"”',
  "'": "'’",
  '“': '”"',
  '‘': "’'",
  '„': '“”',
  '‚': '‘’',
  '”': '”',
  '’': '’',
  '«': '»',
  '»': '«',
  '‹': '›',
  '「': '」',
  '『': '』',
};

/** Round a whole text, brackets and emphasis are wrapping too. */
const WRAPPERS: Record<string, string> = { ...QUOTES, '`': '`', '(': ')', _: '_', '~': '~' };

const FENCE = /^[ \t>]*(`{3,}|~{3,})[ \t]*[\w-]*[ \t]*(?:\r\n?|\n)([\s\S]*?)(?:(?:^(?:> )+)?\1|$(?![\s\S]))/dgm;
const TAGGED = /(?:<pre\b[^<>]*>\s*)?[<[](pre|code|tt|kbd)\b[^<>[\]]*[>\]]([\s\S]*?)(?:[<[]\/\1[>\]]|$)/dgi;
const BACKTICKED = /(?<!`)(`+)([^`]+)\1/dg;
const QUOTED = Object.entries(QUOTES).map(
  ([open, close]) => new RegExp(`(?<![\\p{L}\\d])(${open})([^${open}${close}]+)[${close}]`, 'dgu'),
);

/** What lies under a `#!` line, or inside one pair of marks round the whole of `span`. */
export function peel(span: Span): Span | undefined {
  const content = contentOf(span);
  const shebang = SHEBANG.exec(content);
  if (shebang) return { ...span, from: span.from + shebang[0].length };
  const trimmed = content.trim();
  const [open] = trimmed;
  if (!Object.hasOwn(WRAPPERS, open) || /^(```|~~~)[ \t]*[\w-]*[ \t]*[\r\n]/.test(trimmed)) return undefined;
  let count = 0;
  while (trimmed[count] === open && WRAPPERS[open].includes(trimmed[trimmed.length - 1 - count])) count++;
  if (count === 0 || count * 2 > trimmed.length) return undefined;
  const from = span.from + content.indexOf(open);
  const inner = { text: span.text, from: from + count, to: from + trimmed.length - count };
  // With more of the same marks inside, these two are not a pair.
  return withoutComments(inner).includes(open) ? undefined : inner;
}

/** The insides of Markdown's fences, and of the tags for code in HTML and on forums. */
export function findBlocks(span: Span): Span[] {
  const fenced = findInsides(span, FENCE, contentOf(span));
  return fenced.length > 0 ? fenced : findInsides(span, TAGGED, contentOf(span));
}

/** What a sentence puts in backticks or, failing that, in quotes. */
export function findQuotations(span: Span): Span[] {
  const visible = withoutComments(span);
  const backticked = findInsides(span, BACKTICKED, visible);
  return backticked.length > 0 ? backticked : QUOTED.flatMap((pattern) => findInsides(span, pattern, visible));
}

/** The second group of each match in `content` that does not start in a comment. */
function findInsides(span: Span, pattern: RegExp, content: string): Span[] {
  const visible = withoutComments(span);
  return [...content.matchAll(pattern)].flatMap(({ index, indices }) => {
    const inside = indices?.[2];
    if (!inside || visible[index] !== content[index]) return [];
    return { text: span.text, from: span.from + inside[0], to: span.from + inside[1] };
  });
}
