import type { Program } from '../language/program';
import { renderFrame } from '../render/cpu/render-frame';
import type { Frame } from '../render/frame';
import { type Cells, evenGrid, type Grid } from './grid';
import { arrangementFor } from './layout';
import type { ExportOptions } from './options';
import { cellsOf } from './picture';
import type { ExportPlan } from './plan';
import { StopError } from './stop-error';
import { type Shot, shotsInFile } from './timing';

/** What an encoder is given: the frames of a file, each rendered only when it is asked for. */
export interface Film {
  readonly program: Program;
  readonly plan: ExportPlan;
  readonly grid: Grid;
  readonly shots: readonly Shot[];
  /** The program's own 256×256 cells. Throws a `StopError`. */
  render(t: number): Promise<Cells>;
  /** The same, laid out on the grid. */
  draw(t: number): Promise<Cells>;
  /** To be told how many shots have been encoded. */
  readonly onProgress?: ExportOptions['onProgress'];
}

export interface TimedCells extends Shot {
  readonly cells: Cells;
}

/** Gives every pixel of a frame in one of the visualiser's looks. */
export type ApplyLook = (pixels: Frame['pixels'], plan: ExportPlan) => Promise<Frame['pixels']>;

export interface FilmOptions extends Pick<ExportOptions, 'onProgress' | 'signal'> {
  readonly applyLook?: ApplyLook;
}

/** The longest that an export keeps its thread between frames, in ms. A request to cancel arrives as an event. */
const TIME_SLICE = 50;

export function createFilm(program: Program, plan: ExportPlan, options: FilmOptions): Film {
  const { onProgress, signal, applyLook } = options;
  let sliceStart = performance.now();
  async function paint(t: number): Promise<Frame> {
    if (performance.now() - sliceStart > TIME_SLICE) {
      await new Promise((resolve) => setTimeout(resolve));
      sliceStart = performance.now();
    }
    signal?.throwIfAborted();
    const frame = renderFrame(program, t);
    if (frame.outcome.kind !== 'ok') throw new StopError(program, frame.outcome);
    return frame;
  }
  const render = async (t: number): Promise<Cells> => cellsOf(await paint(t));
  const film = { program, plan, shots: shotsInFile(program, plan), render, onProgress };
  if (applyLook && plan.look !== 'crisp') {
    const draw = async (t: number): Promise<Cells> =>
      cellsOf({ pixels: await applyLook((await paint(t)).pixels, plan) });
    return { ...film, grid: evenGrid(plan.width, plan.height), draw };
  }
  const { grid, arrange } = arrangementFor(plan);
  return { ...film, grid, draw: async (t) => arrange(await render(t)) };
}

export async function* framesOf({ shots, draw, onProgress }: Film): AsyncGenerator<TimedCells> {
  for (const [index, shot] of shots.entries()) {
    yield { ...shot, cells: await draw(shot.t) };
    onProgress?.(index + 1, shots.length);
  }
}
