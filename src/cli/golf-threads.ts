// `fxyt/golf` as Node imports it, on worker threads.
import { availableParallelism } from 'node:os';
import { MessageChannel, Worker } from 'node:worker_threads';
import type { Endpoint } from 'comlink';
import type { Thread } from '../golf/crew';
import { golfOn } from '../golf/golf';
import type { GolfOptions, GolfResult } from '../golf/options';
import type { Program } from '../language/program';

export { StopError } from '../export/stop-error';

/** Built beside dist/cli.js and dist/golf-node.js. */
const WORKER_FILE = 'golf-worker.js';

export function golf(program: Program, options?: GolfOptions): Promise<GolfResult> {
  return golfOn({ cores: availableParallelism(), startThread }, program, options);
}

function startThread(onError: (error: Error) => void): Thread {
  // Unlike a worker, a port has the interface that comlink expects.
  const { port1, port2 } = new MessageChannel();
  // The caller's flags, such as --input-type, are not meant for this file.
  const options = { workerData: port2, transferList: [port2], execArgv: [] };
  const worker = new Worker(new URL(WORKER_FILE, import.meta.url), options).on('error', onError);
  return { endpoint: port1 as unknown as Endpoint, stop: () => void worker.terminate() };
}
