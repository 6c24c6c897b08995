import { SOURCE_PARAMETER } from '../../export/link-source';
import { FRAME_COUNT, ORIGINAL_PAGE } from '../../language/limits';
import { encodeLink } from '../../language/links';
import type { Program } from '../../language/program';

const VISUALISER_PARAMETERS = ['look', 'layout', 'playlist'];
const OWN_PARAMETERS = ['t', 'view', 'follow', SOURCE_PARAMETER];

/** What the query string asks of the playground. */
export interface Settings {
  /** The frame to open on, paused. */
  t?: number;
  visualiser?: boolean;
  /** The visualiser checks these itself. */
  visualiserSettings?: Readonly<Record<string, string>>;
  /** Names the file that `fxyt serve` is watching. */
  follow?: string;
  /** The piece's name and text, still packed. */
  source?: string;
}

export interface Address extends Settings {
  /** Without the `#`; empty for a bare address. */
  fragment: string;
  visualiser: boolean;
  /** Settings that were ignored, and why. */
  problems: string[];
}

export function readAddress(href: string): Address {
  const { hash, searchParams } = new URL(href);
  const [time, view, follow, source] = OWN_PARAMETERS.map((name) => searchParams.get(name) ?? undefined);
  const address: Address = { fragment: hash.slice(1), visualiser: view === 'visualiser', follow, source, problems: [] };
  const others = [...searchParams].filter(([name]) => VISUALISER_PARAMETERS.includes(name));
  if (others.length > 0) address.visualiserSettings = Object.fromEntries(others);
  if (view !== undefined && !address.visualiser) {
    address.problems.push(`The link asks for the view "${view.slice(0, 20)}", but the only one is "visualiser".`);
  }
  if (time === undefined) return address;
  if (/^\d+$/.test(time) && Number(time) < FRAME_COUNT) address.t = Number(time);
  else address.problems.push(`The link asks for t = "${time.slice(0, 20)}", but t is a whole number from 0 to 255.`);
  return address;
}

/** The address of `page` with this fragment and these settings, and no others. */
export function writeAddress(page: string, fragment: string, settings: Settings): string {
  const { t, visualiser, visualiserSettings, follow, source } = settings;
  const view = visualiser ? { view: 'visualiser', ...visualiserSettings } : {};
  const url = new URL(page);
  url.search = '';
  for (const [name, value] of Object.entries({ t, ...view, follow, [SOURCE_PARAMETER]: source })) {
    if (value !== undefined) url.searchParams.set(name, String(value));
  }
  url.hash = fragment;
  return url.href;
}

export function originalAddress(program: Program): string {
  return `${ORIGINAL_PAGE}#${encodeLink(program)}`;
}
