import { findLinkCommand } from '../commands';
import { SourceError } from '../source-error';
import type { Span } from '../text';
import { decodePercents, type Fragment, readFragment } from './fragment';
import { withoutComments } from './prose';

/** A link in a text. Its span is that of the fragment. */
export interface Link extends Fragment {
  /** The settings before the `#`, without their `?`. */
  readonly query: string;
}

/** A `#`, which may have been percent-encoded once or twice, the run of characters after it, and any `#` that ends that. */
const HASH = /(?<!&)(#|%23|%2523)((?:&#|[^\s#])+)(?=(#\w{0,40})?)/g;

/** How far back an address may reach. One that carries its source is long. */
const MAX_ADDRESS = 100_000;

/** The one link in prose or markup. It is `likely` if its fragment starts as a program does, unlike `#readme`. */
export function findLink(span: Span): (Link & { likely: boolean }) | undefined {
  const visible = withoutComments(span);
  const addressed: Link[] = [];
  const bare: Link[] = [];
  let unlikely: Link | undefined;
  let previousEnd = 0;
  for (const { 0: whole, 1: hash, 2: run, 3: next = '', index } of visible.matchAll(HASH)) {
    const before = visible.slice(Math.max(previousEnd, index - MAX_ADDRESS), index);
    const address = before.split(/[\s"<>()[\]`“]/).at(-1) ?? '';
    const isAddress = /[.:?]|^\/|%3A/i.test(address) && /[a-z]{2}|=/i.test(address) && !/^\w+[.:?]$/.test(address);
    const isAlone = /^[^\p{L}\d]*$/u.test(before) && previousEnd === 0;
    previousEnd = index + hash.length;
    if (!isAddress && (hash !== '#' || !(isAlone || /^[\p{P}~|]*$/u.test(address)))) continue;
    const from = span.from + index + hash.length;
    const fragment = readFragment({ text: span.text, from, to: from + run.length + next.length }, before);
    const link = { ...fragment, query: queryOf(hash === '#' ? address : decodePercents(decodePercents(address))) };
    const isWord = fragment.damage && /^[A-Z][a-z]{2,}/.test(run);
    if (/^[XYTNMW]/.test(fragment.code) && !isWord && (isAddress || isAlone || !fragment.damage)) {
      (isAddress ? addressed : bare).push(link);
    } else if (isAddress || (isAlone && visible.slice(index + whole.length).trim() === '')) {
      unlikely ??= link;
    }
  }
  const links = addressed.length > 0 ? addressed : bare;
  if (links.length > 0) return { ...onlyOne(links), likely: true };
  return unlikely && { ...unlikely, likely: false };
}

/** A link's label often repeats it, whole or cut short. */
function onlyOne(links: Link[]): Link {
  const first = links.find((link) => !link.cutShort) ?? links[0];
  const isSame = ({ code, cutShort }: Link): boolean => (cutShort ? first.code.startsWith(code) : code === first.code);
  const second = links.find((link) => !isSame(link));
  if (!second) return links.findLast((link) => link.query && link.code === first.code) ?? first;
  const { text } = first;
  const fix = { label: 'Keep the first', from: 0, to: text.length, insert: first.code };
  const at = { text, offset: second.from, fix: first.damage ? undefined : fix };
  throw new SourceError('the text holds two links, to different programs. Give one at a time.', at);
}

/** The word after `link`, if it looks like the rest of a link that was broken across lines. */
export function findTail({ text, to }: Link): Span | undefined {
  const [whole, word = ''] = /^\s+(?:> )?(\w+)(?![^\s.,)])/.exec(text.slice(to)) ?? [''];
  const isTail = /[a-z][A-Z\d]|[A-Z]\d|[A-Z]{2}[a-z]|^[XYTND][xspqrd]$/.test(word) && [...word].every(findLinkCommand);
  return isTail ? { text, from: to + whole.length - word.length, to: to + whole.length } : undefined;
}

/** The query of the last address in `text`. One address may carry another, as a redirect does. */
export function queryOf(text: string): string {
  const start = text.lastIndexOf('?') + 1;
  const query = text.slice(start);
  return start === 0 || /\s|:\/\//.test(query) ? '' : query.replace(/&amp;|\\&/g, '&');
}
