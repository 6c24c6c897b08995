import { squaredDistance } from '../colour-set';
import type { Cells } from '../grid';
import { PaletteFitter } from './fit-palette';
import type { Palette } from './palette';

/** A palette, and its mean squared error over the cells that need it. */
interface Trial {
  readonly palette: Palette;
  readonly error: number;
}

/** A palette is tried on about this many cells. */
const SAMPLE = 1024;
/** A new palette is made when the error has grown by this much, and taken if it is better by as much. */
const MARGIN = 1.15;
/** One that lacks a pinned colour makes a cell flicker as the loop turns, so it must be far better. */
const MARGIN_WITHOUT_PINS = 4;
/** A picture may grow simpler, which no error shows, so a new palette is tried at least this often. */
const MAX_AGE = 16;
/** Pinned colours never take more of a new palette than this. */
const PINNED_SHARE = 7 / 8;

/** Keeps a palette for as long as it serves. Then a slight change of colour changes no index, and costs nothing. */
export class PaletteKeeper {
  private readonly fitter: PaletteFitter;
  private first?: Trial;
  private current?: Trial;
  private age = 0;

  constructor(
    cellCount: number,
    private readonly size: number,
  ) {
    this.fitter = new PaletteFitter(cellCount);
  }

  /** A palette for the `open` cells that holds the `pins`. */
  choose(cells: Cells, open: Cells, pins: Cells): Palette {
    const { first, current } = this;
    const holdsPins = ({ palette }: Trial): boolean => pins.every((colour) => palette.has(colour));
    const [kept] = [...new Set([first, current])]
      .flatMap((old) => (old && holdsPins(old) ? [attempt(old.palette, cells, open)] : []))
      .sort((one, other) => one.error - other.error);
    if (kept && current && kept.error <= current.error * MARGIN && ++this.age < MAX_AGE) return kept.palette;

    const fresh = this.fit(cells, open, pins);
    const margin = holdsPins(fresh) ? MARGIN : MARGIN_WITHOUT_PINS;
    return this.adopt(kept && kept.error <= fresh.error * margin ? kept : fresh);
  }

  /** A new palette, whatever the old ones' errors. */
  replace(cells: Cells, open: Cells, pins: Cells): Palette {
    return this.adopt(this.fit(cells, open, pins));
  }

  private fit(cells: Cells, open: Cells, pins: Cells): Trial {
    const given = pins.subarray(0, Math.floor(this.size * PINNED_SHARE));
    return attempt(this.fitter.fit(cells, this.size, given, 2 * (this.first?.error ?? 0)), cells, open);
  }

  private adopt(trial: Trial): Palette {
    this.first ??= trial;
    this.current = trial;
    this.age = 0;
    return trial.palette;
  }
}

function attempt(palette: Palette, cells: Cells, open: Cells): Trial {
  const stride = Math.ceil(open.length / SAMPLE) | 1;
  let total = 0;
  for (let index = 0; index < open.length; index += stride) {
    const colour = cells[open[index]];
    total += squaredDistance(colour, palette.nearest(colour));
  }
  return { palette, error: total / Math.max(Math.ceil(open.length / stride), 1) };
}
