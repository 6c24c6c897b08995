import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile, decodeLink, encodeLink, readSource } from '../../src';
import { GALLERY } from '../../src/gallery';
import { COMMANDS } from '../../src/language/commands';
import { thrownBy } from '../guests/cases';

const PAGE = 'https://susam.net/fxyt.html';
const LINK = `${PAGE}#XYxTx`;
const apply = (text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to);
const quietly = (text) => {
  const { program, warnings } = readSource(text);
  return warnings[0]?.message ?? program.code;
};

/** The fixture is model-labelled. These are the words in which we name each of its causes. */
const WORDS = {
  'it looks like a link without its #': /looks like a link without its "#"/,
  'it looks like a comment, and comments start with ;': /looks like a comment.*comments start with ";"/,
  'it looks like Markdown': /looks like Markdown/,
  'it looks like a quotation': /looks like a quotation/,
  'comments start with ;': /comments start with ";"/,
  'HTML escaping; offer &': /HTML escaping. Did you mean "&"/,
  'Markdown escaping; offer *': /Markdown escaping. Did you mean "\*"/,
  'Markdown escaping; offer |': /Markdown escaping. Did you mean "\|"/,
  'offer *': /Did you mean "\*"/,
  'settings go before the #': /settings go before the "#"/,
  'two links': /two links/,
};

test.each(JSON.parse(readFileSync('test/fixtures/pasted.json', 'utf8')))(
  '$text',
  ({ text, code, warning, refusal }) => {
    if (refusal) return expect(() => compile(text)).toThrow(WORDS[refusal]);
    expect(compile(text).code).toBe(code);
    expect(readSource(text).warnings.map(({ message }) => message)).toEqual(
      warning ? [expect.stringMatching(WORDS[warning])] : [],
    );
  },
);

// biome-ignore format: short texts read better side by side
const LINK_WRAPPINGS = [
  '§,', '§!', '§?', '§).', '§:', '§; nice', '"§"', "'§'", '“§”', '«§»', '[§]', '{§}', '`§`', '**§**', '*§*', '_§_',
  '~~§~~', '||§||', '<§>.', '<§|weave>', '[§](§)', '[a](§ "title")', '[a](<§>)', '[![a](https://a.b/c.png)](§)',
  '<a href="§">weave</a>', '<a href="§">§</a>', '[url]§[/url]', '[url=§]weave[/url]', '<p>§</p>', '&lt;§&gt;',
  '&quot;§&quot;', 'Look:\n§\nIt moves.', 'Try\n§', '> Look\n> §\n\nNeat', '- [ ] §,', '1. §.', 'cool; try §.',
  'nice ;) §.', '§ #fxyt #Monday', '§ (see https://github.com/susam/fxyt#readme)', '§ and again §', '§🎉', '见§。',
  '§—neat', 'I changed `N4` to `N5`: §.', '```\n§\n```', '```\nXY^T^\n```\n§', 'XY^T^\n§', '{"url":"§"}',
  '#!/usr/bin/env fxyt\n§', '§%29', '§%E2%80%9D', '§%3E', '§%0A', '§%20it%20moves', '§.\n; was #XYs',
];

describe('a link', () => {
  test.each([
    ...LINK_WRAPPINGS.map((wrapping) => wrapping.replaceAll('§', LINK)),
    encodeURIComponent(LINK),
    `https://example.com/url?q=${encodeURIComponent(LINK)}&sa=D`,
    `https://example.com/url?q=${PAGE}%23XYxTx&sa=D`,
    `[susam.net/fxyt.html#XYx…](${LINK})`,
    `${PAGE}%2523XYxTx`,
    `${PAGE}#XY%255ET%255E`,
    `<${PAGE}#XY%5eT%5e>`,
    'susam.net/fxyt.html#XYxTx.',
    '(#XYxTx)',
    '`#XYxTx`',
    'try #XYxTx, it moves',
    '#XY%5E%20T%5E',
    '#XYx%20Tx',
  ])('opens from %j', (text) => {
    expect(quietly(text)).toBe('XY^T^');
    expect(decodeLink(text)).toEqual(compile('XY^T^'));
  });

  test.each([
    [`(${PAGE}?t=40#XYxTx)`, 't=40'],
    [`${PAGE}?t=40#XYxTx`, 't=40'],
    [`<a href="${PAGE}?view=visualiser&amp;t=4#XYxTx">`, 'view=visualiser&t=4'],
    [encodeURIComponent(`${PAGE}?t=40#XYxTx`), 't=40'],
    [`Like it? ${LINK}`, ''],
    [`https://example.com/url?t=9&q=${encodeURIComponent(LINK)}`, ''],
  ])('keeps the settings of %j', (text, query) => expect(readSource(text).link).toEqual({ query }));
});

// biome-ignore format: short texts read better side by side
const CODE_WRAPPINGS = [
  '"§"', '‘§’', '„§“', '«§»', '``§``', '```§```', '`§`.', '"`§`"', '(§)', '_§_', '~~§~~', '**`§`**', '> `§`', '  `§`\n',
  '```\n§\n```', '```\r\n§\r\n```\r\n', '~~~text\n§\n~~~', '````\n§\n````', '```fxyt\n§```', '```\n§', 'try `§` now',
  'Mine:\n\n```forth\n§ ; "weave"\n```\nIt uses `T`.', 'it\'s \'§\', isn\'t it', 'try "§"!', "fxyt render -e '§'",
  '<code>§</code>', '<pre><code class="a">§</code></pre>', '[code]§[/code]', '#!/usr/bin/env -S fxyt render\r\n§',
  '`§` ; see https://a.b/#XYs', '"§ ; a weave"', '```js\nlet a = 1\n```\n```\n§\n```',
];

describe('code', () => {
  test.each(CODE_WRAPPINGS.map((wrapping) => wrapping.replaceAll('§', 'XY^ T^')))('opens from %j', (text) => {
    expect(quietly(text)).toBe('XY^T^');
    const { program, body } = readSource(text);
    expect(program.offsets.map((offset) => text[offset]).join('')).toBe('XY^T^');
    expect(body).toMatch(/^\s*XY\^ T\^( ; .*weave"?)?\s*$/);
  });

  test('is faulted at its place in the whole text', () => {
    expect(thrownBy(() => compile('Look:\n```\nXY ×\n```'))).toMatchObject({ line: 3, column: 4, offset: 13 });
  });
});

test('any program survives any wrapping', () => {
  const commands = fc.string({ unit: fc.constantFrom(...COMMANDS.map(({ symbol }) => symbol)), maxLength: 30 });
  const links = LINK_WRAPPINGS.filter((wrapping) => !wrapping.includes('XY^') && !wrapping.includes('%3E'));
  const property = fc.property(
    commands,
    fc.constantFrom(...links),
    fc.constantFrom(...CODE_WRAPPINGS),
    (tail, a, b) => {
      const code = `XY^${tail}`;
      expect(compile(a.replaceAll('§', () => `${PAGE}#${encodeLink(compile(code))}`)).code).toBe(code);
      expect(compile(b.replaceAll('§', () => code)).code).toBe(code);
      expect(compile(`#${encodeURIComponent(`${code}^`)}`).code).toBe(`${code}^`);
    },
  );
  fc.assert(property, { seed: 3, numRuns: 1000 });
});

describe('a legal text keeps its reading, with a warning and a fix', () => {
  test.each([
    ['XYxTx', 'XYXTX', 3, /link without its "#"/, 'XY^T^'],
    ['`XYsC`', 'XYSC', 4, /it means "XY\+C"/, '`XY+C`'],
    ['%23XYx', '%23XYX', 6, /link without/, 'XY^'],
    ['XY^ /* xy */', 'XY^/*XY*/', 5, /comment/, 'XY^ ; xy'],
    ['/* XY */ XY^', '/*XY*/XY^', 1, /comment/, '; XY\n XY^'],
    ['XYT // my xy', 'XYT//MYXY', 5, /comment/, 'XYT ; my xy'],
    ['XY^ -- xy', 'XY^--XY', 5, /comment/, 'XY^ ; xy'],
    ['XY^ <!-- xy -->', 'XY^<!--XY-->', 5, /comment/, 'XY^ ; xy'],
    ['**XY***', '**XY***', 1, /Markdown/, 'XY*'],
    [' *XY^*\n', '*XY^*', 2, /Markdown/, ' XY^\n'],
    ['||XY^||', '||XY^||', 1, /Markdown/, 'XY^'],
    ['<XY^>', '<XY^>', 1, /brackets/, 'XY^'],
    ['[XY^]', '[XY^]', 1, /brackets/, 'XY^'],
    ['<p>XY^</p>', '<P>XY^</P>', 1, /HTML/, 'XY^'],
    ['> > XY^\n> T^', '>>XY^>T^', 1, /quotation/, 'XY^\nT^'],
    ['- XY-', '-XY-', 1, /list/, 'XY-'],
    ['XY%26', 'XY%26', 3, /percent-encoding/, 'XY&'],
    ['try XY^', 'TRYXY^', 1, /a word/, ' XY^'],
    [`${LINK} is good`, 'XY^T^!+>||-', 35, /words after the link/, LINK],
    [`XY& // ${LINK}`, 'XY^T^', 1, /only the link/, `XY& ; ${LINK}`],
    [`${LINK}\nN2q`, 'XY^T^', 1, /rest of the link/, `${LINK}N2q`],
    [`${LINK}…`, 'XY^T^', 34, /cut short/, 'XY^T^'],
  ])('%j', (text, code, column, message, mended) => {
    const { program, warnings } = readSource(text);
    expect([program.code, warnings]).toMatchObject([code, [{ column, message: expect.stringMatching(message) }]]);
    expect(apply(text, warnings[0].fix)).toBe(mended);
    expect(readSource(mended).warnings).toEqual([]);
  });
});

test('real programs bring no warning', () => {
  const honest = [
    'xy^t^',
    'xyx',
    'Xy^',
    'XYT//',
    'XYT // N5+',
    'XYTD /* D */',
    'XY\n> N9*',
    'XN9%20^',
    'XY^ ; /* a */',
  ];
  const pieces = GALLERY.flatMap(({ source }) => [source, compile(source).code, compile(source).code.toLowerCase()]);
  expect([...honest, ...pieces].flatMap((text) => readSource(text).warnings)).toEqual([]);
});

describe('a refusal names the cause, and its fix mends the text', () => {
  test.each([
    ['XY^ // note', 5, /comments start with ";"/, 'XY^ ; note'],
    ['XY^//note', 4, /comments start/, 'XY^;note'],
    ['/* a\n * weave */\nXY^', 1, /comments start/, '; a\n; weave\nXY^'],
    ['XY^ -- a note', 5, /comments start/, 'XY^ ; a note'],
    ['XY^ # note', 5, /Start a comment/, 'XY^ ; note'],
    ['My art\nXY^', 4, /Start a comment/, '; My art\nXY^'],
    ['XY^ note', 6, /Start a comment/, 'XY^ ; note'],
    ['XY&amp;T&lt; ; &gt;', 3, /HTML escaping. Did you mean "&"/, 'XY&T< ; &gt;'],
    ['XY&amp;gt;', 3, /Did you mean ">"/, 'XY>'],
    ['XY&#42;T&#x2B;', 3, /Did you mean "\*"/, 'XY*T+'],
    ['<code>XY&amp;</code>', 9, /HTML escaping/, '<code>XY&</code>'],
    ['XY\\*N2\\[D\\]', 3, /Markdown escaping/, 'XY*N2[D]'],
    ['XY×T× ; 2×2', 3, /Did you mean "\*"/, 'XY*T* ; 2×2'],
    ['ХY^', 1, /Did you mean "X"/, 'XY^'],
    ['N1O', 3, /Did you mean "0"/, 'N10'],
    ['XY%5ET%2B', 3, /percent-encoding/, 'XY^T+'],
    ['XYaTq', 3, /link without its "#"/, 'XY&T/'],
    ['XY^.', 4, /"." is not a command/, 'XY^'],
    ['1. XY^', 2, /list/, ' XY^'],
    ['X\u00adY\u00ad^', 2, /U\+00AD/, 'XY^'],
    ['\x1b[1;32mXY\x1b[0m^', 1, /colour code/, 'XY^'],
    ['My code: XY^', 5, /Start a comment/, '; My code:\nXY^'],
    ['XY&nbsp;^', 3, /a space/, 'XY ^'],
    ['X,Y,T', 2, /spaces/, 'X Y T'],
    ['#XY^T^', 4, /written "x"/, '#XYxTx'],
    [`${LINK}*`, 34, /written "p"/, `${LINK}p`],
    [`${LINK}&t=3`, 34, /settings go before/, `${PAGE}?t=3#XYxTx`],
    [`${PAGE}?view=visualiser#XYx?t=3`, 48, /settings go before/, `${PAGE}?view=visualiser&t=3#XYx`],
    [`${LINK}, ${LINK}D`, 64, /two links/, 'XY^T^'],
  ])('%j', (text, column, message, mended) => {
    const error = thrownBy(() => compile(text));
    expect(error).toMatchObject({ column, message: expect.stringMatching(message) });
    expect(apply(text, error.fix)).toBe(mended);
    expect(readSource(mended).warnings).toEqual([]);
  });
});

test.each([
  [`XY×C ; from ${LINK}`, /Did you mean "\*"/],
  [`; from ${LINK}\nXY×C`, /Did you mean "\*"/],
  ['XY q ; `XD` copies', /"q" is not/],
  [`XY&\n${LINK}`, /Start a comment/],
  ['XY^ `T^`', /"`" is not/],
  ['XY^ #N5', /"#" is not/],
  ['```\nXY^\n```\nT^', /"`" is not/],
  ['`XY^` or `XY&`', /two pieces of code/],
  [`\`\`\`\nXY&\n\`\`\`\n${LINK}`, /code and a link to another program/],
  [`see ${PAGE}#XYxzTx now`, /"z" stands for no command/],
  [`${PAGE}#XYx#Tx`, /"#" stands for no command/],
  [`see ${PAGE}#xyxtx now`, /case-sensitive/],
])('no part of %j is silently taken for the whole', (text, message) => expect(() => compile(text)).toThrow(message));
