import type { Path } from '../lessons';

export const FIRST_STEPS: Path = {
  title: 'First steps',
  lessons: [
    {
      title: 'One cell at a time',
      text: 'Your program runs once for each of 256 × 256 cells. `X` pushes the cell’s column, 0 to 255, onto a stack. The value left on top is the cell’s blue.',
      task: 'Type `X`.',
      start: '',
      answer: 'X',
    },
    {
      title: 'Three values make a colour',
      text: 'The top three values are red, green and blue, with blue on top. `Y` pushes the row. Watch the stack under the code as you type.',
      task: 'Add `Y`, so that x becomes green and y blue.',
      start: 'X',
      answer: 'XY',
    },
    {
      title: 'Values first, then the command',
      text: 'An operator takes the top two values and leaves one, so `XY+` means x + y. The bit operators `^`, `&` and `|` weave patterns.',
      task: 'Add `^` to make x ^ y.',
      start: 'XY',
      answer: 'XY^',
    },
    {
      title: 'Numbers',
      text: '`N` starts a number: `N4` pushes 4. A colour must stay within 0 to 255, and this one does not, so the picture is red. `%` takes a remainder.',
      task: 'Add `N256%` to wrap it. Then try dragging the 4.',
      start: 'XY^ N4* ',
      answer: 'XY^ N4* N256%',
    },
    {
      title: 'Full colour',
      text: 'Each new value pushes the others along: from blue to green, then to red. `D` copies the top value, `S` swaps the top two and `P` drops one.',
      task: 'Add `X` and then `Y`, to move the pattern into red.',
      start: 'XY^ N4* N256% ',
      answer: 'XY^ N4* N256% XY',
    },
    {
      title: 'Make it move',
      text: '`T` pushes the frame number, which counts from 0 to 255 and round again. Any program with `T` in it is an animation.',
      task: 'Put `T+` just after the `^`.',
      start: 'XY^ N4* N256% XY',
      answer: 'XY^T+ N4* N256% XY',
    },
  ],
};
