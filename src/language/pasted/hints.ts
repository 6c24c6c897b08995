import { findCommand } from '../commands';
import { type Fix, nameCharacter, SourceError } from '../source-error';
import { contentOf, type Span } from '../text';
import { COMMENT_RULE, type Doubt, doubtFragment, doubtPercents, findForeignComments, replaceEach } from './fixes';

const LOOKALIKES: Record<string, string> = {
  '*': '×·∗⋅✕✖',
  '-': '–—−‐‑‒',
  '/': '÷∕⁄',
  '^': 'ˆ⊕‸',
  '|': '¦∣│',
  '!': '¬~',
  '[': '({',
  ']': ')}',
  X: 'ХхΧχ',
  Y: 'УуΥ',
  T: 'ТΤ',
  C: 'Сс',
  P: 'РрΡ',
  M: 'МΜ',
};

const COLOUR_CODE = /\p{Cc}\[[\d;]*m/u;
const ENTITY = /&(?:amp;)*(?:amp|lt|gt|quot|apos|nbsp|times|minus|#\d{2,3}|#x[\da-f]{2});/i;
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ', times: '*', minus: '-' };

/** The error for the character at `offset`, which is no command. It names the likely cause, and offers a fix. */
export function refuseCharacter(span: Span, offset: number): SourceError {
  const doubt =
    blameEntity(span, offset) ??
    blameBackslash(span, offset) ??
    blameColourCode(span, offset) ??
    doubtPercents(span) ??
    doubtFragment(span) ??
    blameComment(span, offset) ??
    blameCharacter(span, offset);
  return new SourceError(doubt.message, { text: span.text, offset: doubt.offset, fix: doubt.fix });
}

function blameEntity(span: Span, offset: number): Doubt | undefined {
  const from = span.text.lastIndexOf('&', offset);
  const entity = from < span.from ? null : ENTITY.exec(span.text.slice(from, from + 40));
  if (entity?.index !== 0 || from + entity[0].length <= offset) return undefined;
  const meant = decodeEntity(entity[0]);
  const message = `"${entity[0]}" is HTML escaping. Did you mean ${/\s/.test(meant) ? 'a space' : nameCharacter(meant)}?`;
  return { message, offset: from, fix: replaceEach(span, 'Undo the escaping', ENTITY, decodeEntity) };
}

function decodeEntity(entity: string): string {
  const name = entity.toLowerCase().split(/[&;]/).at(-2) ?? '';
  return ENTITIES[name as keyof typeof ENTITIES] ?? String.fromCharCode(Number(name.replace('#', '0')));
}

function blameBackslash(span: Span, offset: number): Doubt | undefined {
  const escaping = /\\+[-+*/%=<>!^&|[\]]/;
  const escaped = span.text[offset] === '\\' ? escaping.exec(span.text.slice(offset, offset + 5)) : null;
  if (escaped?.index !== 0) return undefined;
  const fix = replaceEach(span, 'Undo the escaping', escaping, (match) => match.slice(-1));
  return { message: `"${escaped[0]}" is Markdown escaping. Did you mean "${escaped[0].at(-1)}"?`, offset, fix };
}

function blameColourCode(span: Span, offset: number): Doubt | undefined {
  if (span.text[offset] !== '\x1b' || COLOUR_CODE.exec(span.text.slice(offset, offset + 40))?.index !== 0)
    return undefined;
  const fix = replaceEach(span, 'Remove the colours', COLOUR_CODE, () => '');
  return { message: "U+001B starts a terminal's colour code. Save the text without colours.", offset, fix };
}

function blameComment(span: Span, offset: number): Doubt | undefined {
  const comment = findForeignComments(span).find(({ from, to, words }) => from < offset && offset < to + words.length);
  if (!comment) return undefined;
  const { words, ...fix } = comment;
  return { message: `this looks like a comment, and ${COMMENT_RULE}`, offset: fix.from, fix };
}

function blameCharacter(span: Span, offset: number): Doubt {
  const character = String.fromCodePoint(span.text.codePointAt(offset) ?? 0);
  const [hint, fix] = hintFor(span, offset, character);
  return { message: `${nameCharacter(character)} is not a command. ${hint}`.trim(), offset, fix };
}

function hintFor(span: Span, offset: number, character: string): [hint: string, fix?: Fix] {
  const before = span.text.slice(Math.max(span.from, offset - 200), offset);
  const after = span.text.slice(offset + character.length, Math.min(span.to, offset + 200));
  const replace = (label: string, insert: string): Fix => ({
    label,
    from: offset,
    to: offset + character.length,
    insert,
  });
  const replaceAll = (label: string, insert: string): Fix =>
    replaceEach(span, label, new RegExp(`\\u{${character.codePointAt(0)?.toString(16)}}`, 'u'), () => insert);

  if (/^\s*[a-z]+:\/\/[^#]*$/i.test(contentOf(span))) return ['A link keeps its program after a "#".'];
  if (/[Oo]/.test(character) && /[N\d]$/.test(before) && !/^[a-z]{2}/.test(after)) {
    return ['Did you mean "0"?', replace('Write 0', '0')];
  }
  if (/^\s*\d+$/.test(before) && /[.)]/.test(character) && /^\s/.test(after)) {
    return [
      'It looks like the number of a list.',
      { ...replace('Remove the number', ''), from: offset - before.length },
    ];
  }
  const meant =
    Object.keys(LOOKALIKES).find((symbol) => LOOKALIKES[symbol].includes(character)) ??
    findCommand(character.normalize('NFKC'))?.symbol;
  if (meant) return [`Did you mean "${meant}"?`, replaceAll(`Write ${meant}`, meant)];
  if (character === '.' && /^\d/.test(after)) return ['Numbers are whole: multiply first, then divide.'];
  if (character === ',') return ['Separate things with spaces, or not at all.', replaceAll('Use spaces', ' ')];
  if (character === '\0' || character === '\uFFFD') return ['This does not look like a text file.'];
  if (/[#；]/.test(character)) return ['Start a comment with ";".', replace('Make it a comment', ';')];
  if (!/\p{L}/u.test(character)) return ['', replaceAll('Remove it', '')];
  // The words before this one may be spelt with commands alone, as "My" is.
  const words = /(?<!\S)(?:[A-Za-z][a-z]+ +)*[A-Za-z]?[a-z]*$/.exec(before)?.[0];
  const isWord = words !== undefined && (words !== '' || /^\p{L}/u.test(after));
  const from = offset - (words?.length ?? 0);
  // In "Code: XY^", only the label is to be a comment.
  const label = /^[\p{L} ]+: +(?=[XYTNM][^a-z])/u.exec(span.text.slice(from, offset + after.length))?.[0] ?? '';
  const insert = label ? `; ${label.trimEnd()}\n` : '; ';
  const comment = { label: 'Make it a comment', from, to: from + label.length, insert };
  return ['Start a comment with ";".', isWord ? comment : replace('Remove it', '')];
}
