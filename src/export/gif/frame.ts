import { ColourSet, writeRgb } from '../colour-set';
import { type Area, boxOf, type Cells, changedArea, cropCells, cropGrid, type Grid, wholeOf } from '../grid';
import { MAX_COLOURS } from '../options';
import { type Bytes, concatenate } from '../picture';
import { LzwEncoder } from './lzw';

/** A frame, but for its delay. */
export interface GifImage {
  /** The index that stands for a gap, if there is one. */
  readonly clear?: number;
  readonly bytes: Bytes;
}

/** What a cell that need not be drawn is given: a gap; its colour if that carries a run on; or always its colour. */
const FILLINGS = ['gap', 'run', 'colour'] as const;
type Filling = (typeof FILLINGS)[number];

/** How many frames follow a choice of filling before it is made again. */
const FILLING_LIFE = 16;
/** The choice is made on this many rows, from the middle of what changed. */
const TRIAL_ROWS = 96;

const MOST = 0.8;

const IMAGE_SEPARATOR = 0x2c;
const HAS_TABLE = 0x80;
const MAX_BLOCK = 255;

export const littleEndian16 = (value: number): number[] => [value & 255, value >> 8];

/** Writes what changed from each frame to the next. The frames must come from a `ColourReducer`. */
export class FrameEncoder {
  /** The first frame's colours, which later frames use too when they can. */
  private readonly shared = new ColourSet(MAX_COLOURS);
  private readonly own = new ColourSet(MAX_COLOURS);
  private readonly lzw = new LzwEncoder();
  private before?: Cells;
  private filling: Filling = 'gap';
  private changes = 0;

  constructor(
    private readonly grid: Grid,
    private readonly isAnimated: boolean,
  ) {}

  /** The flags and bytes of the file's own colour table, known once the first frame is encoded. */
  get sharedTable(): { flags: number; bytes: Uint8Array } {
    return this.writeTable(this.shared);
  }

  encode(frame: Cells): GifImage {
    const { grid, shared, own, before: previous } = this;
    this.before = frame;
    if (!previous) {
      shared.addAll(frame);
      return { bytes: this.writeImage(wholeOf(grid), shared, index(frame, frame, shared, 'colour')) };
    }
    const area = changedArea(previous, frame, grid);
    const [before, after] = [previous, frame].map((cells) => cropCells(cells, grid, area));
    own.clear();
    const changed = addChanges(before, after, own);
    // A table with no room for a gap must hold every colour in the area, and is no use unless most have changed.
    const suits =
      shared.size < MAX_COLOURS
        ? holdsAll(shared, own.colours)
        : changed > MOST * after.length && holdsAll(shared, after);
    const table = suits ? shared : own;
    if (table.size === MAX_COLOURS)
      return { bytes: this.writeImage(area, table, index(before, after, table, 'colour')) };

    if (this.changes++ % FILLING_LIFE === 0) this.filling = this.chooseFilling(before, after, table, area);
    return { clear: table.size, bytes: this.writeImage(area, table, index(before, after, table, this.filling)) };
  }

  private chooseFilling(before: Cells, after: Cells, table: ColourSet, area: Area): Filling {
    const { columns, rows } = cropGrid(this.grid, area);
    const top = Math.max((rows.length - TRIAL_ROWS) >> 1, 0);
    const sample = { columns, rows: rows.slice(top, top + TRIAL_ROWS).map((height) => Math.min(height, 2)) };
    const [old, now] = [before, after].map((cells) =>
      cells.subarray(top * columns.length, (top + TRIAL_ROWS) * columns.length),
    );
    const sizes = FILLINGS.map((filling) => {
      const indices = index(old, now, table, filling);
      return this.lzw.encode(indices, sample, this.depthOf(table)).length;
    });
    return FILLINGS[sizes.indexOf(Math.min(...sizes))];
  }

  private writeImage(area: Area, table: ColourSet, indices: Uint8Array): Bytes {
    const { x, y, width, height } = boxOf(this.grid, area);
    const { flags, bytes } = table === this.shared ? { flags: 0, bytes: new Uint8Array() } : this.writeTable(table);
    const descriptor = Uint8Array.of(IMAGE_SEPARATOR, ...[x, y, width, height].flatMap(littleEndian16), flags);
    const depth = this.depthOf(table);
    const codes = this.lzw.encode(indices, cropGrid(this.grid, area), depth);
    return concatenate([descriptor, bytes, Uint8Array.of(depth), inBlocks(codes)]);
  }

  private writeTable(table: ColourSet): { flags: number; bytes: Uint8Array } {
    const depth = this.depthOf(table);
    return { flags: HAS_TABLE | (depth - 1), bytes: writeRgb(table.colours, 2 ** depth) };
  }

  private depthOf({ size }: ColourSet): number {
    return Math.min(Math.max(Math.ceil(Math.log2(size + Number(this.isAnimated))), 2), 8);
  }
}

function holdsAll(table: ColourSet, colours: Cells): boolean {
  for (let at = 0; at < colours.length; at++) if (table.indexOf(colours[at]) < 0) return false;
  return true;
}

/** Returns how many cells changed. */
function addChanges(before: Cells, after: Cells, colours: ColourSet): number {
  let changed = 0;
  for (let cell = 0; cell < after.length; cell++) {
    if (after[cell] === before[cell]) continue;
    colours.add(after[cell]);
    changed++;
  }
  return changed;
}

/** The index after the table's last colour stands for a gap. */
function index(before: Cells, after: Cells, table: ColourSet, filling: Filling): Uint8Array {
  const indices = new Uint8Array(after.length);
  const gap = table.size;
  const [always, inRuns] = [filling === 'colour', filling === 'run'];
  for (let cell = 0; cell < after.length; cell++) {
    const colour = after[cell];
    if (always || colour !== before[cell]) {
      const found = table.indexOf(colour);
      indices[cell] = found < 0 ? gap : found;
    } else {
      indices[cell] = inRuns && cell > 0 && colour === after[cell - 1] ? indices[cell - 1] : gap;
    }
  }
  return indices;
}

/** Each block is led by its length, and an empty one ends them. */
function inBlocks(data: Uint8Array): Uint8Array {
  const blocks = new Uint8Array(data.length + Math.ceil(data.length / MAX_BLOCK) + 1);
  for (let from = 0, to = 0; from < data.length; from += MAX_BLOCK, to += MAX_BLOCK + 1) {
    const block = data.subarray(from, from + MAX_BLOCK);
    blocks[to] = block.length;
    blocks.set(block, to + 1);
  }
  return blocks;
}
