import { expect, test } from 'vitest';
import { compile } from '../../src';
import { originalAddress, readAddress, writeAddress } from '../../src/playground/session/address';

const PAGE = 'http://localhost/art/';

test('settings go in the query string, and read back', () => {
  const address = writeAddress(`${PAGE}?t=9&other=1#X`, 'XYxTs', { t: 0, visualiser: true });
  expect(address).toBe(`${PAGE}?t=0&view=visualiser#XYxTs`);
  expect(readAddress(address)).toEqual({ fragment: 'XYxTs', t: 0, visualiser: true, problems: [] });
});

test('an empty program has a bare address', () => {
  expect(writeAddress(`${PAGE}?t=9#X`, '', {})).toBe(PAGE);
});

test.each(['256', '-1', '1.5', '1e2', '', 'soon'])('t=%s is reported and ignored', (t) => {
  expect(readAddress(`${PAGE}?t=${t}#T`)).toEqual({
    fragment: 'T',
    visualiser: false,
    problems: [`The link asks for t = "${t}", but t is a whole number from 0 to 255.`],
  });
});

test('an unknown view is reported', () => {
  expect(readAddress(`${PAGE}?view=cinema`).problems).toEqual([expect.stringContaining('"cinema"')]);
});

test('the original page gets the same fragment', () => {
  expect(originalAddress(compile('XY^ ; xor'))).toBe('https://susam.net/fxyt.html#XYx');
});
