import { compile } from '../../src';
import { whyUnfitForGpu } from '../../src/compiler/gpu-limits';
import { toRoutine } from '../../src/compiler/pipeline';

/** Repeats `middle` as often as fits in `length` commands. */
function fill(head, middle, tail, length) {
  return head + middle.repeat(Math.max(Math.floor((length - head.length - tail.length) / middle.length), 0)) + tail;
}

const NEST = 'XN3%['.repeat(8);
const UNNEST = ']'.repeat(8);

/** Each strains the compiler in its own way, and grows up to a given length. */
export const FAMILIES = {
  'checked products': (length) => fill('XYT', 'RD*X+Y*', '', Math.min(length, 1000)),
  'divisions in a varying mode': (length) => fill('XN3%[M]XYT', 'Y-S/X', '', Math.min(length, 1000)),
  'branches that shift the stack': (length) => fill('XYTN2[', 'Y<[X]', ']', length),
  'loops that shift the stack': (length) => fill('XYTX', '[Y]', '', length),
  'loops in a row': (length) => fill('XYT', 'X[R*Y]', '', length),
  'eight loops round a long body': (length) => fill(`XYT${NEST}`, 'R*X-Y', UNNEST, length),
  'eight loops round divisions': (length) => fill(`MXYT${NEST}`, 'RX-Y%RT-X/', UNNEST, length),
  'four loops round divisions': (length) => fill(`MXYT${'XN3%['.repeat(4)}`, 'RX-Y%RT-X/', ']]]]', length),
  'eight loops round a varying depth': (length) => fill(`XYT${NEST}`, 'D[Y]X[/]', UNNEST, length),
  'towers of eight loops': (length) => fill('XYT', `${NEST}Y*D${UNNEST}`, '', length),
  'unrolled loops': (length) => fill(`XYTN${Math.ceil(length / 64)}[D[Y]D[/]D[Y]D[/]]`, 'X[T]Y[P]', '', length),
  'unrolled towers': (length) => fill('MXYT', 'N9[N9[X[Y/]D[T]]]', '', length),
};

/** The longest of each family. */
export const HARD_TO_COMPILE = Object.fromEntries(Object.entries(FAMILIES).map(([name, grow]) => [name, grow(1024)]));

/** The longest of a family that a driver is still given. */
export function longestForGpu(grow) {
  let [fits, tooLong] = [0, 1025];
  while (tooLong - fits > 1) {
    const length = (fits + tooLong) >> 1;
    if (whyUnfitForGpu(toRoutine(compile(grow(length))))) tooLong = length;
    else fits = length;
  }
  return grow(fits);
}

/** Every cell skips 300 loops on each of 240 trips at t = 0, which is more passes than llvmpipe makes. */
export const PAST_DRIVER_TRIPS = `NT!N240*[!T[${'X[]'.repeat(300)}]]N255*`;

/** Nearly 1000 steps in every cell, full of divisions, none of which can be hoisted or kept. */
export const costliest = (length) => fill('XN128-YT+N1+*N99*N7+', 'DYN3|/X^SDN1|%^Y+', 'N256%DD', length);

export const COSTLIEST = costliest(1000);
