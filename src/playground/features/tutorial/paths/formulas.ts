import type { Path } from '../lessons';

const DISTANCE = 'const d = hypot(x - 128, y - 128)\n';

export const FORMULAS: Path = {
  title: 'Formulas',
  piece: 'Pond',
  inFormulas: true,
  lessons: [
    {
      title: 'Write it as a formula',
      text: 'Formula mode takes JavaScript and compiles it to FXYT, shown below. One number is blue; `[red, green, blue]` is a colour. Values beyond 0 to 255 are clamped.',
      task: 'Change it to `[x, y, 128]`.',
      start: 'x',
      answer: '[x, y, 128]',
    },
    {
      title: 'Waves',
      text: 'Fractions, `sin`, `sqrt` and the rest all work. FXYT has only whole numbers, so the line above the code says how near it comes.',
      task: 'Put `+ t * TAU / 32` after `x / 6`, to make it move.',
      start: '128 + 127 * sin(x / 6)',
      answer: '128 + 127 * sin(x / 6 + t * TAU / 32)',
    },
    {
      title: 'Name a value',
      text: '`const` names a value, and `return` gives the colour. Here `d` is the distance from the centre.',
      task: 'Change `x / 6` to `d / 6`, for rings.',
      start: `${DISTANCE}return 128 + 127 * sin(x / 6 + t * TAU / 32)`,
      answer: `${DISTANCE}return 128 + 127 * sin(d / 6 + t * TAU / 32)`,
    },
    {
      title: 'Paint with it',
      text: 'One value can feed all three channels. Then drag the numbers. Explain, under the code, turns any program into such a formula.',
      task: 'Return `[v / 4, v, 255 - d]`.',
      start: `${DISTANCE}const v = 128 + 127 * sin(d / 6 + t * TAU / 32)\nreturn v`,
      answer: `${DISTANCE}const v = 128 + 127 * sin(d / 6 + t * TAU / 32)\nreturn [v / 4, v, 255 - d]`,
    },
  ],
};
