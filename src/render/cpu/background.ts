import { type Remote, wrap } from 'comlink';
import type { Outcome } from '../../language/outcome';
import type { Program } from '../../language/program';
import type { Frame } from '../frame';
import { sleep } from '../sleep';
import { checkFrame, renderCells, renderFrame } from './render-frame';
import type { Jobs } from './worker';
import CpuWorker from './worker?worker&inline';

/** One lazily started worker. Where a page allows none, its jobs run on this thread instead. */
class Lane {
  private remote?: Remote<Jobs>;
  private broken = false;
  private readonly rescues = new Set<() => void>();

  run<Result>(inWorker: (jobs: Remote<Jobs>) => Promise<Result>, here: () => Result): Promise<Result> {
    const runHere = (): Promise<Result> => sleep(0).then(here);
    const remote = this.start();
    if (!remote) return runHere();
    return new Promise((resolve, reject) => {
      const rescue = (): void => resolve(runHere());
      this.rescues.add(rescue);
      inWorker(remote)
        .then(resolve, reject)
        .finally(() => this.rescues.delete(rescue));
    });
  }

  private start(): Remote<Jobs> | undefined {
    if (this.remote || this.broken) return this.remote;
    try {
      const worker = new CpuWorker();
      worker.addEventListener('error', () => this.giveUp());
      this.remote = wrap<Jobs>(worker);
    } catch {
      this.giveUp();
    }
    return this.remote;
  }

  private giveUp(): void {
    this.broken = true;
    this.remote = undefined;
    for (const rescue of this.rescues) rescue();
    this.rescues.clear();
  }
}

// Two lanes serve a whole page, so that a long scan never delays a picture.
const pictures = new Lane();
const scans = new Lane();

export function renderFrameInBackground(program: Program, t: number): Promise<Frame> {
  return pictures.run(
    (jobs) => jobs.renderFrame(program, t),
    () => renderFrame(program, t),
  );
}

/** Every cell's own colour; cells that err or halt are transparent. */
export function renderCellsInBackground(program: Program, t: number): Promise<Frame['pixels']> {
  return pictures.run(
    (jobs) => jobs.renderCells(program, t),
    () => renderCells(program, t),
  );
}

export function checkFrameInBackground(program: Program, t: number): Promise<Outcome> {
  return scans.run(
    (jobs) => jobs.checkFrame(program, t),
    () => checkFrame(program, t),
  );
}
