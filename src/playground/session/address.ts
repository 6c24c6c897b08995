import { FRAME_COUNT, ORIGINAL_PAGE } from '../../language/limits';
import { encodeLink } from '../../language/links';
import type { Program } from '../../language/program';

/** What an address asks of the playground. */
export interface Address {
  /** Without the `#`; empty for a bare address. */
  fragment: string;
  /** The frame to open on, paused. */
  t?: number;
  visualiser: boolean;
  /** Settings that were ignored, and why. */
  problems: string[];
}

export function readAddress(href: string): Address {
  const { hash, searchParams } = new URL(href);
  const view = searchParams.get('view');
  const time = searchParams.get('t');
  const address: Address = { fragment: hash.slice(1), visualiser: view === 'visualiser', problems: [] };
  if (view !== null && !address.visualiser) {
    address.problems.push(`The link asks for the view "${view.slice(0, 20)}", but the only one is "visualiser".`);
  }
  if (time === null) return address;
  if (/^\d+$/.test(time) && Number(time) < FRAME_COUNT) address.t = Number(time);
  else address.problems.push(`The link asks for t = "${time.slice(0, 20)}", but t is a whole number from 0 to 255.`);
  return address;
}

/** The address of `page` with this fragment and these settings, and no others. */
export function writeAddress(page: string, fragment: string, settings: { t?: number; visualiser?: boolean }): string {
  const url = new URL(page);
  url.search = '';
  if (settings.t !== undefined) url.searchParams.set('t', String(settings.t));
  if (settings.visualiser) url.searchParams.set('view', 'visualiser');
  url.hash = fragment;
  return url.href;
}

export function originalAddress(program: Program): string {
  return `${ORIGINAL_PAGE}#${encodeLink(program)}`;
}
