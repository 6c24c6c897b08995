import { KNOWN_NAMES } from '../names';
import { merged, type Variable } from './statements';

const KEYWORDS =
  `arguments async await break case catch class const continue debugger default delete else enum eval export
  extends false finally for function implements import instanceof interface let new null package private protected public
  return static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/);
export const RESERVED: ReadonlySet<string> = new Set([...KEYWORDS, ...KNOWN_NAMES.map(({ name }) => name), 'arch']);

const LETTERS = [...'abcdefghmnpqrswz'];
/** The role of a loop's counter. */
export const COUNTER = 'i';
const COUNTERS = [...'ijkl'];

/** Hands out names. Those of a block are free again after it. */
export class Names {
  private readonly given = new Map<Variable, string>();
  private taken = new Set(RESERVED);
  /** For each list of stems, the suffix below which all are taken. */
  private rounds = new Map<string, number>();

  constructor(private readonly wishes: ReadonlyMap<Variable, string>) {}

  has(variable: Variable): boolean {
    return this.given.has(merged(variable));
  }

  /** Its name, or the one that it would be given now. */
  readonly of = (variable: Variable): string => {
    const wish = this.wishes.get(merged(variable)) ?? variable.role;
    return this.given.get(merged(variable)) ?? this.firstFree(wish === COUNTER ? COUNTERS : wish ? [wish] : LETTERS);
  };

  claim(variable: Variable, name = this.of(variable)): string {
    this.given.set(merged(variable), name);
    this.taken.add(name);
    return name;
  }

  inBlock<Result>(write: () => Result): Result {
    const { taken, rounds } = this;
    this.taken = new Set(taken);
    this.rounds = new Map(rounds);
    const result = write();
    this.taken = taken;
    this.rounds = rounds;
    return result;
  }

  private firstFree(stems: readonly string[]): string {
    for (let round = this.rounds.get(stems[0]) ?? 1; ; round++) {
      this.rounds.set(stems[0], round);
      const name = stems.map((stem) => (round === 1 ? stem : stem + round)).find((each) => !this.taken.has(each));
      if (name) return name;
    }
  }
}
