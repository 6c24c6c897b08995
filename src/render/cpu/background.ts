import type { Outcome } from '../../language/outcome';
import type { Program } from '../../language/program';
import type { Frame } from '../frame';
import { Picture } from '../picture';
import { Lane } from './lane';
import CpuWorker from './worker?worker&inline';

// Two lanes serve a whole page, so that a long scan never delays a picture.
const pictures = new Lane(() => new CpuWorker());
const scans = new Lane(() => new CpuWorker());

export function renderFrameInBackground(program: Program, t: number): Promise<Frame> {
  return pictures.run('renderFrame', program, t);
}

export async function pictureOnCpu(program: Program, t: number): Promise<Picture> {
  const { pixels, outcome } = await renderFrameInBackground(program, t);
  return new Picture({ program, t, outcome, engine: 'cpu' }, pixels);
}

/** Every cell's own colour; cells that err or halt are transparent. */
export function renderCellsInBackground(program: Program, t: number): Promise<Frame['pixels']> {
  return pictures.run('renderCells', program, t);
}

export function checkFrameInBackground(program: Program, t: number): Promise<Outcome> {
  return scans.run('checkFrame', program, t);
}
