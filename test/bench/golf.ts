import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Option } from 'commander';
import { compile } from '../../src';
import { GALLERY } from '../../src/gallery';
import { printTable } from './timing';

/** The lengths that a plain random walk in C reached, in 8 s on one core. */
const BASELINES = { ripples: 51, 'mandelbrot-set': 104, 'chequered-pattern': 12 };
const TOO_LONG = ['mirror-ball', 'outrun', 'planet'];

export const GOLF_OPTIONS = [
  new Option('--golf-rows <names...>', 'the rows of the golf part; "published" needs --programs')
    .choices(['published', 'gallery', 'within'])
    .default(['published', 'gallery', 'within']),
  new Option('--golf-only <names...>', 'golf only these programs'),
  new Option('--golf-seconds <n>', 'the time for each program').argParser(Number).default(15),
  new Option('--golf-code', 'print each result too'),
];

const total = (runs, key) => runs.reduce((sum, run) => sum + run[key], 0);
const each = (runs, describe) => runs.map(describe).join('; ');

export async function benchGolf({ allPrograms, programsFile, golfRows, golfOnly, golfSeconds, golfCode }) {
  if (golfRows.includes('published') && !programsFile) {
    throw new Error('The published row needs --programs FILE. Without it, give --golf-rows gallery within.');
  }
  const { golf } = await import(pathToFileURL(resolve('dist/golf-node.js')).href);
  const gallery = GALLERY.map(({ id, source }) => ({ name: id, code: compile(source).code }));

  async function runAll(row, programs, within = 0) {
    const runs = [];
    for (const { name, code } of golfRows.includes(row) ? programs : []) {
      if (golfOnly && !golfOnly.includes(name)) continue;
      const start = performance.now();
      const { program, difference } = await golf(compile(code), { seconds: golfSeconds, within, seed: 1 });
      const seconds = ((performance.now() - start) / 1000).toFixed(1);
      runs.push({ name, before: code.length, after: program.code.length, difference });
      console.log(
        `${row} ${name}: ${code.length} → ${program.code.length} in ${seconds} s`,
        golfCode ? program.code : '',
      );
    }
    return runs;
  }

  const published = await runAll('published', allPrograms);
  const exact = await runAll('gallery', gallery);
  const near = await runAll(
    'within',
    gallery.filter(({ name }) => TOO_LONG.includes(name)),
    4,
  );
  const named = published.filter(({ name }) => name in BASELINES);
  const saving = (100 * (1 - total(exact, 'after') / total(exact, 'before'))).toFixed(1);
  const rows = [
    published.length > 0 && [
      `${published.length} published programs together`,
      `${total(published, 'before')}`,
      '610 for all 19',
      '580 for all 19',
      `${total(published, 'after')}`,
    ],
    named.length > 0 && [
      each(named, ({ name }) => name),
      each(named, ({ before }) => before),
      each(named, ({ name }) => BASELINES[name]),
      'no worse',
      each(named, ({ after }) => after),
    ],
    exact.length > 0 && [
      `${exact.length} gallery pieces, exact`,
      `${total(exact, 'before')}`,
      'about 2% shorter, on eight',
      '5% shorter',
      `${total(exact, 'after')}, ${saving}% shorter`,
    ],
    near.length > 0 && [
      `${each(near, ({ name }) => name)}, within 4`,
      each(near, ({ before }) => before),
      'not tried',
      'aim for 256',
      each(near, ({ after, difference }) => `${after} (±${difference})`),
    ],
  ];
  const header = ['Programs', 'Commands', 'Baseline', 'Target', 'Result'];
  printTable(`Golf, at ${golfSeconds} s a program`, header, rows.filter(Boolean));
}
