import { CLEAR, ColourSet } from '../colour-set';
import { type Cells, type Grid, withGaps } from '../grid';
import { deflate, QUICK } from './deflate';
import { type PixelFormat, RGBA } from './pixel-formats';
import { FILTERS, type Filter, filterScanlines, NONE, type Raster } from './scanlines';

/** Cells to store, and what they are drawn over, if anything. */
export interface Patch {
  readonly grid: Grid;
  readonly cells: Cells;
  readonly before?: Cells;
}

/** One way to store a patch. */
export interface Method {
  readonly format: PixelFormat;
  readonly filter: Filter;
  /** The shortest stretch of unchanged cells that is left clear, if any is. */
  readonly minGap?: number;
}

/** Short gaps spoil a filter's guesses, and save less than that costs; but with no filter, every gap helps. */
const GAP_UNDER_FILTER = 12;

/** Methods are tried on this many strips of rows, spread over the patch. */
const STRIPS = 4;
const STRIP_ROWS = 8;
/** Further copies of a line cost the same under any method. */
const SAMPLE_COPIES = 3;
/** Copying single pixels pays only once their colours have been seen, so a sample overstates its cost by about this. */
const COLD_START = 1.12;
const FEW_COLOURS = 900;

export function methodsFor(format: PixelFormat, { before }: Patch): Method[] {
  const whole = FILTERS.map((filter) => ({ format, filter }));
  if (!before || !format.hasClear) return whole;
  return [...whole, ...whole.map((method) => ({ ...method, minGap: method.filter === NONE ? 1 : GAP_UNDER_FILTER }))];
}

/** Alpha is wasted on a still, but at four bytes a pixel the zlib of Chromium and Node can copy single pixels. */
export const PADDED: Method = { format: RGBA, filter: NONE };

/** Whether a pixel's colour has most likely been seen within the reach of a copy. */
export function repeatsColours({ cells }: Patch): boolean {
  return new ColourSet(FEW_COLOURS).addAll(cells);
}

/** Haste is allowed only at scale 1. The runs of a larger scale crowd zlib's search, and it needs all its depth. */
export function compress(patch: Patch, method: Method, { hasty = false } = {}): Promise<Uint8Array> {
  const level = hasty && patch.grid.columns.every((pixels) => pixels === 1) ? QUICK : undefined;
  return deflate(filterScanlines(store(patch, method), method.filter), level);
}

/** About how many bytes each method would give. No rule of thumb foretells it: the best is often half the worst. */
export function tryMethods(patch: Patch, methods: readonly Method[]): Promise<number[]> {
  const sample = sampleOf(patch);
  const share = sample.cells.length / patch.cells.length;
  return Promise.all(
    methods.map(async (method) => {
      const copiesPixels = method.format === RGBA && method.filter === NONE && repeatsColours(patch);
      const bias = share < 1 && copiesPixels ? COLD_START : 1;
      return (await compress(sample, method, { hasty: true })).length / share / bias;
    }),
  );
}

export function cheapest<Choice>(choices: readonly Choice[], costs: readonly number[]): Choice {
  return choices[costs.indexOf(Math.min(...costs))];
}

function store({ grid, cells, before }: Patch, { format, minGap }: Method): Raster {
  return format.store(before && minGap ? withGaps(before, cells, CLEAR, minGap) : cells, grid);
}

function sampleOf(patch: Patch): Patch {
  const { columns, rows } = patch.grid;
  if (rows.length <= STRIPS * STRIP_ROWS) return patch;
  const tops = Array.from({ length: STRIPS }, (_, strip) =>
    Math.floor(((strip + 0.5) * rows.length) / STRIPS - STRIP_ROWS / 2),
  );
  const pick = (cells: Cells): Cells => {
    const picked = new Int32Array(STRIPS * STRIP_ROWS * columns.length);
    for (const [strip, top] of tops.entries()) {
      picked.set(
        cells.subarray(top * columns.length, (top + STRIP_ROWS) * columns.length),
        strip * STRIP_ROWS * columns.length,
      );
    }
    return picked;
  };
  const heights = tops.flatMap((top) => rows.slice(top, top + STRIP_ROWS)).map((each) => Math.min(each, SAMPLE_COPIES));
  return { grid: { columns, rows: heights }, cells: pick(patch.cells), before: patch.before && pick(patch.before) };
}
