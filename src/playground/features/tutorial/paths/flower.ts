import type { Path } from '../lessons';

const DISTANCE = 'XN128-D* YN128-D* +';
const GOLD = 'N2[ DD* N255/ ]';
const rings = (motion: string): string => `N999999\n${DISTANCE} /\n${motion}N4* N256%\n${GOLD} R\n`;

const PETALS = `M N30F
${DISTANCE} DD ; distance
XN128- N9000* S/ T+ S ; x over it
YN128- N9000* S/ ; y over it
^ N4* N255& ; woven
S N16/C * N255/ ; a dark heart
`;

export const FLOWER: Path = {
  title: 'Grow a flower',
  piece: 'Flower',
  lessons: [
    {
      title: 'Distance',
      text: '`XN128-` is x from the centre, and `D*` squares it. With y’s square added, that is the squared distance, which is far too big for a colour. `C` clamps a value to 0…255.',
      task: 'Add `N64/` and then `C`.',
      start: `${DISTANCE}\n`,
      answer: `${DISTANCE}\nN64/ C`,
    },
    {
      title: 'Comparisons',
      text: '`<`, `>` and `=` compare the top two values, and leave 1 for yes or 0 for no. `!` turns one into the other. Multiply the answer to see it.',
      task: 'Add `N9000<` and `N255*` for a disc.',
      start: `${DISTANCE}\n`,
      answer: `${DISTANCE}\nN9000< N255*`,
    },
    {
      title: 'Only if',
      text: '`[` takes a count off the stack, and runs the code up to `]` that many times. A comparison counts 1 or 0, so after one the brackets mean “if”.',
      task: 'Add `[XY^]` to weave the disc alone.',
      start: `${DISTANCE}\nN9000< `,
      answer: `${DISTANCE}\nN9000< [XY^]`,
    },
    {
      title: 'Loops',
      text: 'With a larger count, the brackets repeat. `DD*N255/` keeps the top value and pushes a darker copy. Twice round, one value becomes red, green and blue.',
      task: 'Add `N2[DD*N255/]` to turn it to gold.',
      start: 'XY^\n',
      answer: `XY^\n${GOLD}`,
    },
    {
      title: 'Rotate',
      text: '`R` brings the third value to the top, from where `S` cannot reach. On a finished colour it moves red to blue, so it changes the hue.',
      task: 'Add `R` for violet. Then try another.',
      start: `XY^\n${GOLD} `,
      answer: `XY^\n${GOLD} R`,
    },
    {
      title: 'Dividing by zero',
      text: 'Dividing by the distance makes a tunnel. But at the centre the distance is 0, and one cell’s error spoils the frame. After `M`, such a cell is simply black.',
      task: 'Put `M` at the very start.',
      start: rings(''),
      answer: `M ${rings('')}`,
    },
    {
      title: 'Speed',
      text: 'With `T+` the tunnel moves, at 100 ms a frame. `F` takes a new interval off the stack. 0 means as fast as the screen can go.',
      task: 'Add `N30F` to make it smooth.',
      start: `M ${rings('T+ ')}`,
      answer: `M ${rings('T+ ')}N30F`,
    },
    {
      title: 'Your flower',
      text: 'Dividing x and y by the distance turns the weave inside out, into petals. Colour them as before. Then drag numbers and swap `^` for `&` until the flower is your own.',
      task: 'Add `N2[DD*N255/]` and `R`.',
      start: PETALS,
      answer: `${PETALS}${GOLD} R`,
    },
  ],
};
