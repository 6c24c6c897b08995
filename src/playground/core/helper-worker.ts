import { type Remote, wrap } from 'comlink';
import { LOAD_FAILURE } from './notices';

/** A worker that starts at its first job, and again after it has been stopped or has failed to load. */
export class HelperWorker<Jobs> {
  private running?: { worker: Worker; jobs: Remote<Jobs>; waiting: Set<(reason: unknown) => void> };

  constructor(private readonly create: () => Worker) {}

  async run<Result>(job: (jobs: Remote<Jobs>) => Promise<Result>): Promise<Result> {
    const { jobs, waiting } = this.running ?? this.start();
    return new Promise((resolve, reject) => {
      waiting.add(reject);
      job(jobs)
        .then(resolve, reject)
        .finally(() => waiting.delete(reject));
    });
  }

  /** Ends the jobs under way at once, however busy they are. An idle worker is kept. */
  cancel(): void {
    if (this.running?.waiting.size) this.stop(new DOMException('The job was cancelled.', 'AbortError'));
  }

  private start(): NonNullable<typeof this.running> {
    const worker = this.create();
    worker.addEventListener('error', () => worker === this.running?.worker && this.stop(new Error(LOAD_FAILURE)));
    this.running = { worker, jobs: wrap<Jobs>(worker), waiting: new Set() };
    return this.running;
  }

  private stop(reason: unknown): void {
    this.running?.worker.terminate();
    for (const reject of this.running?.waiting ?? []) reject(reason);
    this.running = undefined;
  }
}
