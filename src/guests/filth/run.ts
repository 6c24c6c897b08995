import { Machine, type Pause } from './machine';
import type { FilthProgram } from './program';

export interface FilthOptions {
  /** What `,` reads. A stream is read only as the program asks. The default is no input. */
  input?: Uint8Array | AsyncIterable<Uint8Array>;
  /** How many commands may run, those in batches included. The default is no limit. */
  maxSteps?: number;
  /** Aborting it ends the run with the signal's reason. */
  signal?: AbortSignal;
}

/** The program's output, as it is written. A `RunError` comes after all the output before it. */
export function runFilth(program: FilthProgram, options: FilthOptions = {}): AsyncIterable<Uint8Array<ArrayBuffer>> {
  const { input = new Uint8Array(), maxSteps = Number.POSITIVE_INFINITY, signal } = options;
  if (!Array.isArray(program?.commands))
    throw new TypeError('Expected a program. Pass the text through compileFilth().');
  if (maxSteps < 0 || Math.floor(maxSteps) !== maxSteps) {
    throw new RangeError(`maxSteps must be a whole number, 0 or more, not ${maxSteps}.`);
  }
  return drive(new Machine(program, maxSteps), chunksOf(input), signal);
}

async function* chunksOf(input: NonNullable<FilthOptions['input']>): AsyncGenerator<Uint8Array> {
  for await (const chunk of ArrayBuffer.isView(input) ? [input] : input) {
    if (!ArrayBuffer.isView(chunk)) throw new TypeError('Filth reads bytes. Pass text through a TextEncoder first.');
    yield chunk;
  }
}

async function* drive(
  machine: Machine,
  input: AsyncGenerator<Uint8Array>,
  signal?: AbortSignal,
): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  try {
    for (;;) {
      signal?.throwIfAborted();
      let pause: Pause;
      try {
        pause = machine.run();
      } finally {
        // A prompt must be out before its answer is awaited, and earlier output before an error.
        const output = machine.takeOutput();
        if (output.length > 0) yield output;
      }
      if (pause === 'ended') return;
      if (pause === 'resting') {
        await new Promise((resolve) => setTimeout(resolve));
        continue;
      }
      const { done, value } = await unlessAborted(input.next(), signal);
      if (done) return;
      machine.feed(value);
    }
  } finally {
    // Not awaited: after an abort, the input may be waiting for bytes that never come.
    input.return(undefined).catch(() => {});
  }
}

function unlessAborted<Result>(promise: Promise<Result>, signal?: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    promise.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}
