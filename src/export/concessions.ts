import { place } from '../render/looks/layout';
import { MIN_SIDE } from './options';
import type { ExportPlan } from './plan';
import { describeSides } from './words';

/** What to give up after the scale, least missed first. A step is a multiple of the one asked for. */
const STAGES: readonly { step?: number; colours?: number; dither?: false }[] = [
  { step: 2 },
  { colours: 128 },
  { dither: false },
  { colours: 64 },
  { step: 3 },
  { step: 4 },
  { colours: 32 },
  { step: 6 },
  { step: 8 },
  { colours: 16 },
  { step: 12 },
  { step: 16 },
];

/** The plan, and then ever smaller ones. None shows fewer cells, or turns an animation into a still. */
export function concessionsOf(plan: ExportPlan): ExportPlan[] {
  const plans = [plan, ...smallerSides(plan).map(([width, height]) => ({ ...plan, width, height }))];
  for (const { step, colours, dither } of STAGES) {
    const last = plans[plans.length - 1];
    if (step && plan.step * step < plan.count) plans.push({ ...last, step: plan.step * step });
    if (plan.format !== 'gif') continue;
    if (colours && colours < last.colours) plans.push({ ...last, colours });
    if (dither === false && last.dither) plans.push({ ...last, dither });
  }
  return plans;
}

/** Each has cells of whole pixels. Weighted edges would cost more than the smaller size saves. */
function smallerSides({ width, height, layout, format }: ExportPlan): number[][] {
  const { cell } = place(layout, width, height);
  const scales = Array.from({ length: Math.ceil(cell) - 1 }, (_, index) => Math.ceil(cell) - 1 - index);
  // At an odd scale, video smears colour across cells, and is no smaller for it.
  return scales
    .filter((scale) => format !== 'video' || scale === 1 || scale % 2 === 0)
    .map((scale) => [width, height].map((side) => Math.max(2 * Math.round((side * scale) / cell / 2), MIN_SIDE)));
}

/** Such as "scale (1024×1024 to 256×256) and frames (256 to 128)". */
export function describeConcessions(asked: ExportPlan, given: ExportPlan): string {
  const framesOf = ({ count, step }: ExportPlan): number => Math.ceil(count / step);
  const losses = [
    describeSides(asked) !== describeSides(given) && `scale (${describeSides(asked)} to ${describeSides(given)})`,
    asked.step !== given.step && `frames (${framesOf(asked)} to ${framesOf(given)}, at the same pace)`,
    asked.colours !== given.colours && `colours (${asked.colours} to ${given.colours})`,
    asked.dither !== given.dither && 'the dither',
  ];
  return new Intl.ListFormat('en-GB').format(losses.filter((loss) => loss !== false));
}
