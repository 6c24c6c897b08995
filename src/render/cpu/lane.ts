import { type Remote, wrap } from 'comlink';
import type { Program } from '../../language/program';
import { Recent } from '../recent';
import { sleep } from '../sleep';
import { JOBS, type JobName, type JobResult, type RunJob } from './jobs';
import type { RenderOptions } from './render-frame';

/** The ms that a worker gets for a job. Each miss doubles it, since the machine may only be slow. */
const DEADLINE = 2000;
/** After this many misses, a job runs on this thread. */
const MAX_MISSES = 3;
/** One miss may be chance. Two point to a program's compiled code, or to the page if no worker has ever answered. */
const MISSES_TO_DISTRUST = 2;

interface Job {
  readonly name: JobName;
  readonly program: Program;
  readonly t: number;
  misses: number;
  settle(result: Promise<unknown>): void;
}

/**
 * One lazily started worker, given one job at a time. A worker that does not answer is replaced, and its job goes
 * to the back of the queue for the interpreter, which always ends. Where a page allows no worker, jobs run here.
 */
export class Lane {
  private readonly waiting: Job[] = [];
  private readonly records = new Recent<{ misses: number }>(64);
  private running?: { job: Job; timer: ReturnType<typeof setTimeout> };
  private helper?: { worker: Worker; runJob: Remote<RunJob> };
  private everAnswered = false;
  private misses = 0;
  private broken = false;

  constructor(private readonly createWorker: () => Worker) {}

  run<Name extends JobName>(name: Name, program: Program, t: number): Promise<JobResult<Name>> {
    return new Promise<unknown>((settle) => {
      this.waiting.push({ name, program, t, misses: 0, settle });
      this.startNext();
    }) as Promise<JobResult<Name>>;
  }

  private startNext(): void {
    while (!this.running) {
      const job = this.waiting.shift();
      if (!job) return;
      const runJob = job.misses < MAX_MISSES ? this.start() : undefined;
      if (runJob) this.send(job, runJob);
      else job.settle(sleep(0).then(() => JOBS[job.name](job.program, job.t, this.optionsFor(job))));
    }
  }

  private send(job: Job, runJob: Remote<RunJob>): void {
    const running = { job, timer: setTimeout(() => this.onMiss(job), DEADLINE * 2 ** job.misses) };
    this.running = running;
    const answer = runJob(job.name, job.program, job.t, this.optionsFor(job));
    const onAnswer = (): void => {
      if (this.running !== running) return;
      clearTimeout(running.timer);
      this.running = undefined;
      this.everAnswered = true;
      job.settle(answer);
      this.startNext();
    };
    answer.then(onAnswer, onAnswer);
  }

  private optionsFor(job: Job): RenderOptions {
    const suspect = job.misses > 0 || this.recordOf(job).misses >= MISSES_TO_DISTRUST;
    return { engine: suspect ? 'interpreter' : 'compiled' };
  }

  private recordOf({ program }: Job): { misses: number } {
    return this.records.get(program.code, () => ({ misses: 0 }));
  }

  private onMiss(job: Job): void {
    if (job.misses++ === 0) this.recordOf(job).misses++;
    this.broken = ++this.misses >= MISSES_TO_DISTRUST && !this.everAnswered;
    this.dropWorker();
  }

  private start(): Remote<RunJob> | undefined {
    if (this.helper || this.broken) return this.helper?.runJob;
    try {
      const worker = this.createWorker();
      worker.addEventListener('error', () => {
        if (worker !== this.helper?.worker) return;
        this.broken = true;
        this.dropWorker();
      });
      this.helper = { worker, runJob: wrap<RunJob>(worker) };
    } catch {
      this.broken = true;
    }
    return this.helper?.runJob;
  }

  private dropWorker(): void {
    this.helper?.worker.terminate();
    this.helper = undefined;
    if (this.running) {
      clearTimeout(this.running.timer);
      this.waiting.push(this.running.job);
      this.running = undefined;
    }
    this.startNext();
  }
}
