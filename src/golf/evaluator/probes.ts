import { SIZE } from '../../language/limits';
import { Random } from '../random';
import { Machine, PAUSE, PAUSED, packCell, toTape } from './machine';
import { toTokens } from './tokens';

const RANDOM_CELLS = 700;
const CLIMBS = 5000;
/** For the top value and for its distance from the one under it: the greatest, the least, and those nearest zero. */
const RECORDS = 8;

/**
 * The cells to test candidates on. Wrong programs mostly differ where some value is at an extreme or a comparison is
 * close, which random cells miss, so cells that hold such a record come too, after a climb to better it.
 */
export function chooseProbes(code: string): number[] {
  const random = new Random(code.length);
  const lastFrame = code.includes('T') ? SIZE - 1 : 0;
  const anyCell = (): number => packCell(random.below(SIZE), random.below(SIZE), random.below(lastFrame + 1));
  const landmarks = [0, SIZE / 2, SIZE - 1];
  const corners = landmarks.flatMap((x) =>
    landmarks.flatMap((y) => landmarks.map((t) => packCell(x, y, t & lastFrame))),
  );
  const scattered = Array.from({ length: RANDOM_CELLS }, anyCell);

  const records = new Records(code);
  for (const cell of [...corners, ...scattered]) records.enter(cell);
  for (let climb = 0; climb < CLIMBS; climb++) {
    let cell = random.pick(records.holders);
    do {
      const shift = 8 * random.below(lastFrame ? 3 : 2);
      const reach = 1 << random.below(8);
      const moved = ((cell >> shift) & 255) + random.below(2 * reach + 1) - reach;
      cell = (cell & ~(255 << shift)) | (Math.min(Math.max(moved, 0), 255) << shift);
    } while (random.percent(40));
    records.enter(cell);
  }
  return [...new Set([...scattered.slice(0, 12), ...corners, ...records.holders, ...scattered])];
}

class Records {
  readonly holders: Int32Array;
  private readonly scores: Float64Array;
  private readonly tape: Int32Array;
  private readonly machine = new Machine();

  constructor(code: string) {
    const tokens = toTokens(code);
    this.tape = toTape([PAUSE, ...tokens.flatMap((token) => [token, PAUSE])]);
    this.holders = new Int32Array((tokens.length + 1) * RECORDS);
    this.scores = new Float64Array(this.holders.length).fill(-Infinity);
  }

  enter(cell: number): void {
    const { machine, tape } = this;
    for (machine.start(cell); machine.run(tape) === PAUSED; ) {
      const { stack, depth, next } = machine;
      const first = (next >> 1) * RECORDS;
      if (depth > 0) this.compete(first, stack[depth - 1], cell);
      if (depth > 1) this.compete(first + RECORDS / 2, stack[depth - 2] - stack[depth - 1] + 0.5, cell);
    }
  }

  private compete(first: number, value: number, cell: number): void {
    this.offer(first, value, cell);
    this.offer(first + 1, -value, cell);
    this.offer(value > 0 ? first + 2 : first + 3, -Math.abs(value), cell);
  }

  private offer(record: number, score: number, cell: number): void {
    if (score <= this.scores[record]) return;
    this.scores[record] = score;
    this.holders[record] = cell;
  }
}
