import { RunError } from '../run-error';
import { type Command, type FilthProgram, Op } from './program';
import { Stack } from './stack';

export type FilthErrorName = 'stack-underflow' | 'stack-overflow' | 'unknown-label' | 'batch-depth' | 'step-limit';

export const MAX_BATCH_DEPTH = 10_000;

/** Why `run` returned: the program ended, `,` found no byte waiting, or it is time to let others work. */
export type Pause = 'ended' | 'needs-input' | 'resting';

const STEPS_PER_SLICE = 500_000;
const UNBOUND = -1;
const QUINE = new TextEncoder().encode('q#');

/** Runs in slices and does no input or output itself, so that its caller can wait for either. */
export class Machine {
  private readonly bytes = new Stack('byte', (error, problem) => this.fail(error, problem));
  private readonly deferred = new Stack('command', (error, problem) => this.fail(error, problem));
  private readonly labels: Int32Array;
  /** What the open batches have yet to run, the next one last. */
  private readonly pending: { index: number; nesting: number }[] = [];
  private readonly output = new Uint8Array(STEPS_PER_SLICE * QUINE.length);
  private written = 0;
  private input: Uint8Array = new Uint8Array();
  private consumed = 0;
  /** Where the program goes on once the open batches are done. */
  private position = 0;
  /** The index of the command that is running. */
  private current = 0;
  private steps = 0;

  constructor(
    private readonly program: FilthProgram,
    private readonly maxSteps: number,
  ) {
    this.labels = new Int32Array(program.labelCount).fill(UNBOUND);
  }

  /** Call this only when `run` needs input. */
  feed(input: Uint8Array): void {
    this.input = input;
    this.consumed = 0;
  }

  /** Call this after each `run`, even one that throws. */
  takeOutput(): Uint8Array<ArrayBuffer> {
    const taken = this.output.slice(0, this.written);
    this.written = 0;
    return taken;
  }

  run(): Pause {
    const { commands } = this.program;
    for (let slice = 0; slice < STEPS_PER_SLICE; slice++) {
      const batched = this.pending.length > 0 ? this.pending[this.pending.length - 1] : undefined;
      if (!batched && this.position === commands.length) return 'ended';
      this.current = batched ? batched.index : this.position;
      const command = commands[this.current];
      if (this.steps === this.maxSteps)
        this.fail('step-limit', `would be step ${this.steps + 1}; the limit is ${this.maxSteps}.`);
      if (command.op === Op.Read && this.consumed === this.input.length) return 'needs-input';
      if (command.op === Op.Stop) return 'ended';

      if (batched) this.pending.pop();
      else while (commands[this.position++].op === Op.Defer);
      this.steps++;
      this.execute(command, batched ? batched.nesting : 0);
    }
    return 'resting';
  }

  private execute({ op, operand, onCommands }: Command, nesting: number): void {
    const { bytes } = this;
    const stack = onCommands ? this.deferred : bytes;
    // biome-ignore format: one command per line reads as a table
    switch (op) {
      case Op.Push: bytes.push(operand); break;
      case Op.Copy: stack.copy(); break;
      case Op.Drop: stack.pop(); break;
      case Op.Rotate: stack.rotate(); break;
      case Op.Exchange: stack.exchange(operand); break;
      case Op.ExchangeIf: if (bytes.pop() !== 0) stack.exchange(operand); break;
      case Op.Nor: case Op.Equal: case Op.Less: this.combine(op); break;
      case Op.Write: this.write(bytes.pop()); break;
      case Op.Read: bytes.push(this.input[this.consumed++]); break;
      case Op.Defer: this.deferred.push(this.current + 1); break;
      case Op.RunBatch: this.openBatch(operand, nesting + 1); break;
      case Op.Label: this.labels[operand] = this.position; break;
      case Op.Jump: if (bytes.pop() !== 0) this.jump(operand); break;
      case Op.Quine: for (const byte of QUINE) this.write(byte); break;
    }
  }

  private write(byte: number): void {
    this.output[this.written++] = byte;
  }

  private combine(op: Op): void {
    this.bytes.need(2);
    const b = this.bytes.pop();
    const a = this.bytes.pop();
    this.bytes.push(op === Op.Nor ? ~(a | b) & 255 : Number(op === Op.Equal ? a === b : a < b));
  }

  private openBatch(size: number, nesting: number): void {
    if (nesting > MAX_BATCH_DEPTH) this.fail('batch-depth', `nests batches more than ${MAX_BATCH_DEPTH} deep.`);
    this.deferred.need(size);
    const batch = Array.from({ length: size }, () => ({ index: this.deferred.pop(), nesting }));
    this.pending.push(...batch.reverse());
  }

  private jump(label: number): void {
    if (this.labels[label] === UNBOUND)
      this.fail('unknown-label', 'jumps to an unbound label. A label binds only when its "*" runs.');
    this.position = this.labels[label];
  }

  private fail(error: FilthErrorName, problem: string): never {
    const { text, offset } = this.program.commands[this.current];
    throw new RunError(error, `"${text}" ${problem}`, { text: this.program.source, offset });
  }
}
