/** Repeats `middle` as often as fits in `length` commands. */
function fill(head, middle, tail, length = 1024) {
  return head + middle.repeat(Math.floor((length - head.length - tail.length) / middle.length)) + tail;
}

const NEST = 'XN3%['.repeat(8);
const UNNEST = ']'.repeat(8);

/** The longest programs, each built to strain the compiler in its own way. */
export const HARD_TO_COMPILE = {
  'checked products': fill('XYT', 'RD*X+Y*', '', 1000),
  'divisions in a varying mode': fill('XN3%[M]XYT', 'Y-S/X', '', 1000),
  'branches that shift the stack': fill('XYTN2[', 'Y<[X]', ']'),
  'loops that shift the stack': fill('XYTX', '[Y]', ''),
  'loops in a row': fill('XYT', 'X[R*Y]', ''),
  'eight loops round a long body': fill(`XYT${NEST}`, 'R*X-Y', UNNEST),
  'eight loops round divisions': fill(`MXYT${NEST}`, 'RX-Y%RT-X/', UNNEST),
  'four loops round divisions': fill(`MXYT${'XN3%['.repeat(4)}`, 'RX-Y%RT-X/', ']]]]'),
  'eight loops round a varying depth': fill(`XYT${NEST}`, 'D[Y]X[/]', UNNEST),
  'towers of eight loops': fill('XYT', `${NEST}Y*D${UNNEST}`, ''),
  'unrolled loops': fill('XYTN16[', 'D[Y]D[/]', '', 29) + fill(']', 'X[T]Y[P]', '', 995),
  'unrolled towers': fill('MXYT', 'N9[N9[X[Y/]D[T]]]', ''),
};

/** Nearly 1000 steps in every cell, full of divisions, none of which can be hoisted or kept. */
export const costliest = (length) => fill('XN128-YT+N1+*N99*N7+', 'DYN3|/X^SDN1|%^Y+', 'N256%DD', length);

export const COSTLIEST = costliest(1000);
