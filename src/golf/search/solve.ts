import { INT_MAX } from '../../language/limits';

/** The ways to end a span with a number, which stands before each. */
export const ENDINGS = ['+', '-', '*', '^', 'S-', '/', 'S/', '<', '>', '=', '/!'];
/** The endings from this one on give a flag, which may then be joined to the flag under it. */
export const FIRST_TEST = ENDINGS.indexOf('<');
export const JOINS = ['', '&', '|'];

/** The numbers with which an ending could turn each value into the one that is wanted. */
export class Bounds {
  least = 0;
  greatest = 0;

  private kind = 0;
  private join = 0;

  get ending(): string {
    return ENDINGS[this.kind] + JOINS[this.join];
  }

  reset(kind: number, join: number): void {
    this.kind = kind;
    this.join = join;
    this.least = 1;
    this.greatest = INT_MAX;
  }

  /** Takes in one more example, and says whether any number is left. Not all that are left need work. */
  narrow(under: number, value: number, wanted: number): boolean {
    if (this.kind >= FIRST_TEST && wanted !== 0 && wanted !== 1) return false;
    // A 0 under `&` or a 1 under `|` settles the matter, whatever the number.
    if (this.join > 0 && under === this.join - 1) return wanted === under;
    if (this.join > 0 && under !== 0 && under !== 1) return false;
    const size = Math.abs(value);
    const goal = Math.abs(wanted);
    // biome-ignore format: one ending per line reads as a table
    switch (this.kind) {
      case 0: return this.only(wanted - value);
      case 1: return this.only(value - wanted);
      case 2: return value === 0 ? wanted === 0 : wanted % value === 0 && this.only((wanted / value) | 0);
      case 3: return this.only(value ^ wanted);
      case 4: return this.only(value + wanted);
      case 5: return value * wanted >= 0 && this.within(Math.floor(size / (goal + 1)) + 1, goal ? size / goal : INT_MAX);
      case 6: return value * wanted >= 0 && this.within(size * goal, size * (goal + 1) - 1);
      case 7: return wanted ? this.within(value + 1, INT_MAX) : this.within(0, value);
      case 8: return wanted ? this.within(0, value - 1) : this.within(value, INT_MAX);
      case 9: return wanted ? this.only(value) : this.least < this.greatest || this.least !== value;
      default: return wanted ? this.within(size + 1, INT_MAX) : this.within(0, size);
    }
  }

  private only(number: number): boolean {
    return this.within(number, number);
  }

  private within(least: number, greatest: number): boolean {
    if (least > this.greatest || greatest < this.least) return false;
    if (least > this.least) this.least = least | 0;
    if (greatest < this.greatest) this.greatest = greatest | 0;
    return this.least <= this.greatest;
  }
}
