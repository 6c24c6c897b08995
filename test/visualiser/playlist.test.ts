import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Playlist } from '../../src/visualiser/playlist/playlist';

const take = (playlist, count, move = 'next') => Array.from({ length: count }, () => playlist[move]()).join('');
const randoms = fc.infiniteStream(fc.nat(999).map((thousandths) => thousandths / 1000));

function shuffled(items, stream) {
  const playlist = new Playlist([...items], () => stream.next().value);
  playlist.setShuffled(true);
  return playlist;
}

test('plays in turn, round and round, both ways', () => {
  const playlist = new Playlist([...'abc']);
  expect(take(playlist, 4)).toBe('abca');
  expect(take(playlist, 5, 'previous')).toBe('cbacb');
  expect(take(playlist, 4)).toBe('cabc');
});

test('a shuffled round holds every item once, and none comes twice running', () => {
  fc.assert(
    fc.property(fc.constantFrom('ab', 'abc', 'abcdefg'), randoms, (items, stream) => {
      const playlist = shuffled(items, stream);
      const rounds = Array.from({ length: 5 }, () => take(playlist, items.length));
      for (const round of rounds) expect([...round].sort().join('')).toBe(items);
      expect(rounds.join('')).not.toMatch(/(.)\1/);
    }),
  );
});

test('shuffle can deal any order', () => {
  const orders = fc.sample(randoms, { numRuns: 2000, seed: 1 }).map((stream) => take(shuffled('abc', stream), 3));
  expect(new Set(orders).size).toBe(6);
});

test('peek foretells next, and previous retraces a shuffle', () => {
  fc.assert(
    fc.property(randoms, (stream) => {
      const playlist = shuffled('abcd', stream);
      const played = take(playlist, 8);
      expect(take(playlist, 7, 'previous')).toBe([...played].reverse().slice(1).join(''));
      expect(take(playlist, 7)).toBe(played.slice(1));
      expect(playlist.peek()).toBe(playlist.next());
    }),
  );
});

test('with shuffle off again, it carries on from the current item', () => {
  const playlist = shuffled('abcd', { next: () => ({ value: 0.6 }) });
  expect(playlist.next()).toBe('c');
  playlist.setShuffled(false);
  expect(take(playlist, 3)).toBe('dab');
});

test('a removed item is passed over in either direction', () => {
  const playlist = new Playlist([...'abcde']);
  expect(take(playlist, 1) + take(playlist, 2, 'previous')).toBe('aed');
  playlist.remove('d');
  expect(playlist.previous()).toBe('c');
  expect(take(playlist, 5)).toBe('eabce');
});

test('one item repeats, and none gives nothing', () => {
  const playlist = shuffled('a', { next: () => ({ value: 0.9 }) });
  expect(take(playlist, 3)).toBe('aaa');
  playlist.remove('a');
  expect([playlist.peek(), playlist.next(), playlist.previous()]).toEqual([undefined, undefined, undefined]);
});
