import { ColourSet, squaredDistance } from '../colour-set';
import type { Cells, Grid } from '../grid';
import { MAX_COLOURS } from '../options';
import type { ExportPlan } from '../plan';
import type { Palette } from './palette';
import { PaletteKeeper } from './palette-keeper';

/** A frame of the program, and how the file shows it. */
interface Reduced {
  readonly cells: Cells;
  readonly shown: Cells;
}

/** Bayer's 4×4 pattern, halved to the eight ranks of a mix. */
const DITHER_RANKS = Uint8Array.of(0, 4, 1, 5, 6, 2, 7, 3, 1, 5, 0, 4, 7, 3, 6, 2);
/** A few cells of a new colour may escape a palette's trial. They show as this many times its worst squared error. */
const STRANGER = 4;

/**
 * Brings frames within GIF's colours, so that a cell that does not change is never shown to change, not even as the
 * loop turns. Either a whole frame has at most 256 colours, or its changes have at most 255, which leaves one for gaps.
 */
export class ColourReducer {
  private readonly keeper: PaletteKeeper;
  private readonly few: ColourSet;
  private readonly pins = new ColourSet(MAX_COLOURS);
  private readonly open: Cells;
  private first?: Reduced;
  private latest?: Reduced;
  private isExact = true;
  private worst?: { palette: Palette; error: number };

  /** `last` is the frame that comes before the first again, in an animation. */
  constructor(
    private readonly grid: Grid,
    private readonly plan: Pick<ExportPlan, 'colours' | 'dither'>,
    private readonly last?: Cells,
  ) {
    const cellCount = grid.columns.length * grid.rows.length;
    this.keeper = new PaletteKeeper(cellCount, last ? Math.min(plan.colours, MAX_COLOURS - 1) : plan.colours);
    this.few = new ColourSet(plan.colours);
    this.open = new Int32Array(cellCount);
  }

  reduce(cells: Cells): Cells {
    this.few.clear();
    const hasFew = this.few.addAll(cells);
    this.isExact &&= hasFew;
    this.latest = { cells, shown: this.isExact ? cells : this.approximate(cells, hasFew) };
    this.first ??= this.latest;
    return this.latest.shown;
  }

  private approximate(cells: Cells, hasFew: boolean): Cells {
    const shown = cells.slice();
    const { open, pinned } = this.settle(cells, shown);
    const pins = this.pins.colours;
    if (hasFew && countColours(pins, cells, open) < MAX_COLOURS) return shown;

    let palette = this.keeper.choose(cells, open, pins);
    let error = this.paint(palette, cells, open, shown);
    if (palette === this.worst?.palette && error > STRANGER * (this.worst.error + 3)) {
      palette = this.keeper.replace(cells, open, pins);
      error = this.paint(palette, cells, open, shown);
    }
    if (palette !== this.worst?.palette) this.worst = { palette, error };
    this.paint(
      palette,
      cells,
      pinned.filter((cell) => !palette.has(shown[cell])),
      shown,
    );
    return shown;
  }

  /**
   * Fills in the cells that leave no choice: those that hold still, and those that take the colour which they have on
   * both sides of the loop's turn. The second kind are pinned to how the first frame shows them. The rest are open.
   */
  private settle(cells: Cells, shown: Cells): { open: Cells; pinned: Cells } {
    const { first, latest, last, pins, open: list } = this;
    pins.clear();
    let opens = 0;
    let pinnedFrom = list.length;
    for (let cell = 0; cell < cells.length; cell++) {
      const colour = cells[cell];
      if (latest && colour === latest.cells[cell]) {
        shown[cell] = latest.shown[cell];
      } else if (first && last && colour === last[cell] && colour === first.cells[cell]) {
        shown[cell] = first.shown[cell];
        pins.add(shown[cell]);
        list[--pinnedFrom] = cell;
      } else {
        list[opens++] = cell;
      }
    }
    return { open: list.subarray(0, opens), pinned: list.subarray(pinnedFrom) };
  }

  /** Returns the worst squared error, before any dither. */
  private paint(palette: Palette, cells: Cells, which: Cells, shown: Cells): number {
    const width = this.grid.columns.length;
    const { dither } = this.plan;
    let worst = 0;
    for (let index = 0; index < which.length; index++) {
      const cell = which[index];
      const colour = cells[cell];
      const nearest = palette.nearest(colour);
      worst = Math.max(worst, squaredDistance(colour, nearest));
      shown[cell] = dither
        ? palette.mixed(colour, DITHER_RANKS[((cell / width) & 3) * 4 + ((cell % width) & 3)])
        : nearest;
    }
    return worst;
  }
}

function countColours(pins: Cells, cells: Cells, which: Cells): number {
  const colours = new ColourSet(MAX_COLOURS);
  colours.addAll(pins);
  for (const cell of which) colours.add(cells[cell]);
  return colours.size;
}
