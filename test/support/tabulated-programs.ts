/** Three divisions that depend on `a` and `b` alone, and that no cell fails. */
const work = (a, b) => `${a}N999*${b}N1+/N9999+${a}N1+/N777*${b}N3+/`;

/** Programs whose shaders read tables, and the samplers for those. */
export const TABULATED = [
  { code: `${work('X', 'Y')}T+N256%`, tables: ['stillTable'] },
  { code: `${work('Y', 'T')}X+N256%`, tables: ['rowTable'] },
  {
    code: `${work('X', 'T')}${work('Y', 'T')}+${work('X', 'Y')}-N256%`,
    tables: ['rowTable', 'columnTable', 'stillTable'],
  },
  // A zero divisor in the table's work comes before an error in the cell's own, after one, and between two.
  { code: `MM${work('X', 'Y')}DN7%/XY+T+N400>[W]N256%`, tables: ['stillTable'] },
  { code: `MXY+T+N400>[W]${work('X', 'Y')}DN7%/T+N256%`, tables: ['stillTable'] },
  { code: `${work('X', 'Y')}N5%DN99S/PMXY+T+N3%N9S/+${work('Y', 'X')}DN7%/+N256%`, tables: ['stillTable'] },
  // More values than a texel holds, of both signs, and a loop.
  {
    code: `XY*N1+${[2, 3, 4, 5, 6].map((n) => `XN99-N${n}99*YN${n}+/XN${n}+/T^+`).join('')}XYN4%[XN1+*YN1+/]+N256%`,
    tables: ['stillTable'],
  },
];
