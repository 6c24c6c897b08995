import type { Program } from '../language/program';
import { type ExportOptions, MAX_COLOURS } from './options';
import { type ExportPlan, holdsTiming } from './plan';
import { durationOf, MIN_GIF_DELAY, type Shot, shotsInFile, shotsOf } from './timing';
import { describeDuration } from './words';

/** Each option, with the other names that people reach for. */
const OTHER_NAMES: Record<keyof ExportOptions, readonly string[]> = {
  format: ['type', 'mimetype', 'mime', 'ext', 'extension', 'kind'],
  scale: ['zoom', 'factor'],
  size: ['width', 'height', 'resolution', 'dimensions'],
  layout: ['fit', 'fill', 'tile'],
  look: ['effect', 'filter'],
  t: ['frame', 'time'],
  frames: ['range', 'first', 'last', 'from', 'to', 'start', 'end'],
  step: ['framestep', 'skip', 'every'],
  speed: ['fps', 'framerate', 'rate', 'interval', 'delay'],
  colours: ['colors', 'palette'],
  dither: ['dithering'],
  maxSize: ['maxbytes', 'limit'],
  onProgress: ['progress'],
  onWarning: ['onwarn'],
  signal: ['abort', 'abortsignal', 'controller'],
};

/** Browsers play an image's frame of this many ms, or fewer, as 100 ms. */
const BROWSER_FLOOR = 10;
/** What dividing by a speed may lose. */
const SLACK = 1e-6;

/** Options that will have no effect. They were once passed over in silence, so they cannot become errors. */
export function optionWarnings(options: ExportOptions, plan: ExportPlan): string[] {
  const unknown = Object.entries(options).filter(([name, value]) => !Object.hasOwn(OTHER_NAMES, name) && value != null);
  const warnings = unknown.map(([name]) => `There is no export option "${name}", so it was ignored.${guessAt(name)}`);
  return [...warnings, ...idleOptionWarnings(plan)];
}

/** Options that mean nothing for the format. */
export function idleOptionWarnings(plan: ExportPlan): string[] {
  const warnings = [];
  if (plan.format !== 'gif' && plan.dither) warnings.push('Only a GIF is dithered.');
  if (plan.format !== 'gif' && plan.colours < MAX_COLOURS) warnings.push('Only a GIF has its colours limited.');
  if (!holdsTiming(plan.format) && plan.speed !== 1) {
    warnings.push(`${plan.format.toUpperCase()} holds no timing, so the speed has no effect.`);
  }
  return warnings;
}

function guessAt(name: string): string {
  const plain = name.toLowerCase().replace(/[-_]/g, '');
  const meant = Object.entries(OTHER_NAMES).find(([known, others]) => [known.toLowerCase(), ...others].includes(plain));
  return meant ? ` Did you mean "${meant[0]}"?` : ` The options are ${Object.keys(OTHER_NAMES).join(', ')}.`;
}

/** Where the file will play slower than the program. */
export function paceWarnings(program: Program, plan: ExportPlan): string[] {
  const { format } = plan;
  if (format !== 'gif' && format !== 'apng') return [];
  const isTooShort = ({ duration }: Shot): boolean =>
    format === 'gif' ? duration < MIN_GIF_DELAY - SLACK : duration <= BROWSER_FLOOR + SLACK;
  const shots = shotsOf(program, plan);
  // The last may be short only because the step does not divide the range.
  const whole = plan.count % plan.step === 0 ? shots : shots.slice(0, -1);
  if (shots.length === 1 || !whole.some(isTooShort)) return [];

  const shortest = Math.min(...shotsOf(program, { ...plan, step: 1 }).map(({ duration }) => duration));
  let step = plan.step + 1;
  while (isTooShort({ t: 0, duration: shortest * step })) step++;
  const advice =
    step < plan.count ? `A frame step of ${step} keeps the pace, and so does video.` : 'Video keeps the pace.';
  if (format === 'apng') return [`Browsers play an APNG's frames of ${BROWSER_FLOOR} ms or less as 100 ms. ${advice}`];
  const [actual, wanted] = [shotsInFile(program, plan), shots].map((each) => describeDuration(durationOf(each)));
  return [`A GIF's frames last at least ${MIN_GIF_DELAY} ms, so this takes ${actual} instead of ${wanted}. ${advice}`];
}
