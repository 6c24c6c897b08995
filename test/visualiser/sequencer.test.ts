import { expect, test } from 'vitest';
import { Sequencer } from '../../src/visualiser/playlist/sequencer';

/** A sequencer whose projector and listeners only take notes. */
function rehearse(...sources) {
  const log = [];
  const note = (entry) => void log.push(entry);
  const sequencer = new Sequencer(
    sources.map((source) => ({ title: source, source })),
    { cue: async ({ code }) => note(`cue ${code}`), fadeIn: async (duration) => note(`fade ${duration}`) },
    {
      onPiece: ({ title }) => note(`show ${title}`),
      onSkip: ({ title }) => note(`skip ${title}`),
      onEmpty: () => note('empty'),
    },
  );
  return { sequencer, log };
}

test('the next piece is cued as soon as a fade ends, ahead of its turn', async () => {
  const { sequencer, log } = rehearse('X', 'Y');
  await sequencer.turn('next', 600);
  expect(log).toEqual(['cue X', 'show X', 'fade 600', 'cue Y']);
});

test('pieces that err, halt or cannot be read are never cued, even if they start well', async () => {
  const { sequencer, log } = rehearse('+', 'X', 'W', 'X?', 'N1TN2-/P', 'Y');
  await sequencer.turn('next', 0);
  expect(log).toEqual(['skip +', 'cue X', 'show X', 'fade 0', 'skip W', 'skip X?', 'skip N1TN2-/P', 'cue Y']);
});

test('a playlist in which all err says so', async () => {
  const { sequencer, log } = rehearse('+', 'W');
  await sequencer.turn('next', 0);
  expect(log).toEqual(['skip +', 'skip W', 'empty']);
});

test('a lone piece plays on without fading into itself', async () => {
  const { sequencer, log } = rehearse('X');
  await sequencer.turn('next', 0);
  await sequencer.turn('next', 0);
  expect(log).toEqual(['cue X', 'show X', 'fade 0', 'show X']);
});

test('quick turns all count, and only the last is shown', async () => {
  const { sequencer, log } = rehearse('N1', 'N2', 'N3', 'N4');
  await Promise.all([1, 2, 3].map(() => sequencer.turn('next', 0)));
  expect(log).toEqual(['cue N3', 'show N3', 'fade 0', 'cue N4']);
});

test('nothing happens after dispose', async () => {
  const { sequencer, log } = rehearse('X');
  const turn = sequencer.turn('next', 0);
  sequencer.dispose();
  await turn;
  expect(log).toEqual([]);
});
