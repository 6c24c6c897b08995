import { deflateSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile, SourceError } from '../../src';
import { readLinkSource, writeLinkSource } from '../../src/export/link-source';

const SOURCE = '; Moiré 🎨\nXY^ ; xor\n';
const PROGRAM = compile(SOURCE);
const VERSION_1 = '1.eJwLT00sS-WyVvDNzyw6vFLhw_y-FVwRkXEK1goV-UVcALKJCz0';

const packed = (bytes) => `source=1.${deflateSync(bytes).toString('base64url')}`;

test('version 1 is read, and is what any zlib can inflate', async () => {
  expect(await readLinkSource(`?t=3&source=${VERSION_1}`, PROGRAM)).toEqual({ name: 'Weave', source: SOURCE });
  const [version, data] = (await writeLinkSource('Weave', PROGRAM)).split('.');
  expect([version, String(inflateSync(Buffer.from(data, 'base64url')))]).toEqual(['1', `Weave\n${SOURCE}`]);
});

test('any name and comment come back as they were, from a value that needs no escaping', async () => {
  const line = fc.string({ unit: 'grapheme', maxLength: 8 }).filter((text) => !/[\p{Cc}\u2028\u2029]/u.test(text));
  const roundTrip = fc.asyncProperty(line, line, async (name, comment) => {
    const source = `\uFEFFXY^ ;${comment}\r\n`;
    const value = await writeLinkSource(name, compile(source));
    expect(value).toMatch(/^1\.[\w-]+$/);
    expect(await readLinkSource(`source=${value}`, PROGRAM)).toEqual({ name, source });
  });
  await fc.assert(roundTrip, { seed: 10, numRuns: 60 });
});

test('a name cannot spill into the source, or be endless', async () => {
  const value = await writeLinkSource(`a\nY${'z'.repeat(500)}`, PROGRAM);
  expect(await readLinkSource(`source=${value}`, PROGRAM)).toEqual({ name: `a Y${'z'.repeat(77)}`, source: SOURCE });
});

test('nothing is written where the fragment says it all', async () => {
  expect(await writeLinkSource('', compile('XY^\n'))).toBeUndefined();
});

test.each(['', 't=4', 'source=newsletter'])('"%s" carries nothing', async (query) => {
  expect(await readLinkSource(query, PROGRAM)).toBeUndefined();
});

test.each([
  ['another program', packed('Weave\nXY& ; xor'), 'not the program after the "#"'],
  ['text that is no program', packed('Weave\nXY^ @'), 'not the program after the "#"'],
  ['no name line', packed('XY^'), 'damaged'],
  ['bytes that are not UTF-8', packed(Buffer.from('\nXY^ ;\xff', 'latin1')), 'damaged'],
  ['nothing', 'source=1.', 'damaged'],
  ['other characters', 'source=1.<b>', 'damaged'],
  ['a later version', 'source=2.anything', 'later version'],
  ['a byte too many', packed(`${'é'.repeat(121)}\nXY^;${'a'.repeat(999_996)}`), 'longer than the limit'],
])('%s is set aside', async (_, query, reason) => {
  const reading = readLinkSource(query, PROGRAM);
  await expect(reading).rejects.toThrow(SourceError);
  await expect(reading).rejects.toThrow(reason);
});

test('the longest text is read', async () => {
  const source = `XY^;${'a'.repeat(999_996)}`;
  expect((await readLinkSource(packed(`Long\n${source}`), PROGRAM)).source === source).toBe(true);
});

test('inflating stops at the limit, long before the end of a huge text', async () => {
  // The damage at its end would be the complaint of a reader that got that far.
  const query = packed(Buffer.alloc(30_000_000, ' ')).slice(0, -20);
  await expect(readLinkSource(query, PROGRAM)).rejects.toThrow('longer than the limit');
});

test('no cut or changed character gives a wrong text', async () => {
  const intact = { name: 'Weave', source: SOURCE };
  for (let place = 2; place < VERSION_1.length; place++) {
    const other = VERSION_1[place] === 'A' ? 'g' : 'A';
    for (const value of [VERSION_1.slice(0, place), VERSION_1.slice(0, place) + other + VERSION_1.slice(place + 1)]) {
      // Some bits are padding.
      const outcome = await readLinkSource(`source=${value}`, PROGRAM).catch(({ message }) => message);
      expect(outcome, value).toBeOneOf([intact, expect.stringContaining('set aside')]);
    }
  }
});
