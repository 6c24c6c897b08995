import { toJavaScript } from '../../src/compiler/javascript';
import { compareRanks, paintCells } from '../support/compare-cells';

/** Both edges and the middle, then lines that differ from program to program. */
function pickLines(count, salt) {
  const lines = new Set([0, 255, 128]);
  for (let index = 0; lines.size < count; index++) lines.add((salt + index * 157) & 255);
  return [...lines];
}

function rewrite(source, loop, narrower) {
  if (!source.includes(loop)) throw new Error(`The emitted JavaScript no longer has the loop "${loop}".`);
  return source.replace(loop, narrower);
}

/**
 * Compares the emitted JavaScript with the interpreter where some rows and columns cross. Painting the other cells
 * would take most of the fuzzer's time, so the painter's outer loops are cut down to those lines.
 */
export function compareLattice(program, t, cellCount) {
  const count = Math.min(Math.round(Math.sqrt(cellCount)), 256);
  const [columns, rows] = [program.code.length * 7 + t, t * 31].map((salt) => pickLines(count, salt));
  let source = toJavaScript(program);
  source = rewrite(source, 'cells: for (let x = 0; x < 256; x++)', `cells: for (const x of [${columns}])`);
  source = rewrite(source, 'for (let y = 0; y < 256; y++) paintRow', `for (const y of [${rows}]) paintRow`);
  if (source.includes('function still(')) {
    const indices = rows.flatMap((y) => columns.map((x) => ((255 - y) << 8) | x));
    source = rewrite(source, 'for (let index = 0; index < 65536; index++)', `for (const index of [${indices}])`);
  }
  const ranks = columns.flatMap((x) => rows.map((y) => x * 256 + y));
  return compareRanks(program, t, paintCells(program, t, source), ranks);
}
