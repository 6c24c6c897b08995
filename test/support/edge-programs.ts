import { literal } from './programs';

const EXPOSE = 'DN65521%N256/SDN241%SN255&';

/** Sweeps that cross 0, both ends of int32, the square root of the limit and the 16-bit boundaries. */
const sweeps = (name) => [
  `${name}N128-`,
  `${name}N128-N16777216*`,
  `${name}N2%N2*N1-${name}N2/N46280+*`,
  `${name}N2%N2*N1-${name}N128/N1+N32768*${name}N2/N64%+N32-*`,
  `${name}N2/${name}N2%[N2147483647S-NS-N1-]${name}N2%![N2147483647S-]`,
];

const CONSTANTS = [-2147483648, -65536, -7, -1, 1, 2, 3, 10, 255, 1024, 46341, 1073741824, 2147483647];
const lines = (name) => sweeps(name).slice(0, 2).concat(sweeps(name).at(-1));

/** A huge counter is cut down by an exit inside an `if` that also needs y, while the loop itself needs only x. */
export const GUARDED_COUNTERS = [
  'MXN8000000*NXN>[YDD-/PSDN999999999*P]NS[N1+]SP',
  'XN8000000*NXN>[SDN999999999*Y*P]NS[N1+]',
];

/** Each arithmetic command on values at its edges: sweep against sweep, and against constants on either side. */
export const edgePrograms = [
  ...[...'+-*/%'].flatMap((symbol) => [
    ...sweeps('X').flatMap((a) => sweeps('Y').map((b) => `M${a}${b}${symbol}${EXPOSE}`)),
    ...CONSTANTS.map((constant) => {
      // Rows pick the sweep and the side, so that one program covers six cases.
      const cases = lines('X').flatMap((a) => [a + literal(constant), literal(constant) + a]);
      return `M${cases.map((operands, row) => `YN6%N${row}=[${operands}${symbol}]`).join('')}${EXPOSE}`;
    }),
  ]),
  ...[...'0278'].flatMap((digit) => [214748300, -214748400].map((base) => `X${literal(base)}+${digit}${EXPOSE}`)),
  ...[3, 7, 100, 255, 641].map((divisor) => `XN256*Y+N${divisor}/${EXPOSE}`),
  // A zero divisor opens a loop that is entered past the step limit, once analysis has spent its budget.
  'MYN7/N2%N1+[XN5/N2%N1+[YN3%[XN3%[XY<XN5/N2%N1+[X[!]YN7/N2%N1+[DXN3%[/Y]^]]P]]]]XYTN251%RN251%RN251%R',
  ...GUARDED_COUNTERS,
];
