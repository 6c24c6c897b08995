import { growthOf, tokenOf, toTokens } from '../evaluator/tokens';
import type { Random } from '../random';
import type { Edit } from './edit';
import { relatedNumber, shorterNumber, toLiteral } from './numbers';

/** What moves draw new tokens from, by how often each is given, besides the span's own. */
const STAPLES = toTokens('DDDDDDDSSSSSSRRRRRRPP++--**//%%==<<>>^^&&||!!CC00125XYTN1N2N9N');
const SHUFFLES = Int32Array.from(toTokens('SSRRR'));
const DUPLICATE = tokenOf('D');
/** How many tokens a site loses or gains, by how often. */
const FEW = Int8Array.of(0, 0, 0, 1, 1, 1, 1, 2, 2, 3);
const SOME = Int8Array.of(0, 1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 5, 6);
const SPANS = Int8Array.of(1, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 4, 4, 5, 5, 6, 7, 8, 10);
const POWERS = Int8Array.of(1, 1, 1, -1, -1, 2, -2);

/** Random edits to a span. Nearly all keep the depth of the stack, as nearly all that can succeed do. */
export class Moves {
  private readonly anyToken: Int32Array;
  /** Tokens that shrink the stack, keep its depth and grow it. */
  private readonly byGrowth: Int32Array[];
  private readonly numbers: Int32Array;

  constructor(
    private readonly edit: Edit,
    private readonly random: Random,
    /** The share of moves that work on numbers, in percent. */
    private readonly numeric: number,
  ) {
    const own = Array.from(edit.tokens.subarray(0, edit.count));
    this.numbers = Int32Array.from([2, 10, ...own.filter((token) => token > 0)]);
    const related = Array.from({ length: 4 }, () => this.relatedTo(random.pick(this.numbers)));
    const borrowed = Array.from({ length: own.length > 0 ? 20 : 0 }, () => random.pick(own));
    this.anyToken = Int32Array.from([...STAPLES, ...borrowed, ...related.filter((number) => number >= 0)]);
    this.byGrowth = [-1, 0, 1].map((growth) => this.anyToken.filter((token) => growthOf(token) === growth));
  }

  propose(): void {
    const { random } = this;
    this.edit.clear();
    const choice = random.below(100 + this.numeric);
    if (choice < 30) this.replaceOnce();
    else if (choice < 58) this.replaceTwice();
    else if (choice < 84) this.relocate();
    else if (choice < 90) this.exchange();
    else if (choice < 100) this.share();
    else this.changeNumbers();
  }

  private replaceOnce(): void {
    const { edit, random } = this;
    const count = Math.min(this.size(SOME), edit.count);
    edit.cut(random.below(edit.count - count + 1), count);
    this.fill(this.size(FEW));
  }

  private replaceTwice(): void {
    const { edit, random } = this;
    const first = random.below(edit.count + 1);
    const count = this.size(FEW);
    edit.cut(first, count);
    for (let left = this.size(FEW) % 3; left > 0; left--) edit.put(this.draw(this.anyToken));
    edit.cut(this.placeFrom(first + count + 1), this.size(FEW) % 3);
    this.fill(this.size(FEW) % 3);
  }

  /** Moves some tokens, and may mend the stack's order where they leave and where they arrive. */
  private relocate(): void {
    const { edit, random } = this;
    const count = this.size(SPANS);
    const first = random.below(edit.count);
    if (random.percent(50)) {
      this.leave(first, count);
      this.arrive(this.placeFrom(first + count + 1), first, count);
    } else {
      const from = this.placeFrom(first + 1);
      this.arrive(first, from, count);
      this.leave(from, count);
    }
  }

  private leave(from: number, count: number): void {
    this.edit.cut(from, count + (this.random.percent(25) ? 1 : 0));
    this.mayShuffle(25);
  }

  private arrive(at: number, from: number, count: number): void {
    this.edit.cut(at, this.random.percent(15) ? 1 : 0);
    this.edit.putCopy(from, count);
    this.mayShuffle(25);
  }

  private exchange(): void {
    const { edit, random } = this;
    const first = random.below(edit.count);
    const firstCount = this.size(SPANS);
    const second = this.placeFrom(first + firstCount);
    const secondCount = random.percent(60) ? firstCount : this.size(SPANS);
    edit.cut(first, firstCount);
    edit.putCopy(second, secondCount);
    edit.cut(second, secondCount);
    edit.putCopy(first, firstCount);
  }

  /** Keeps a copy of a value, in place of working it out again. */
  private share(): void {
    const { edit, random } = this;
    const { tokens, count } = edit;
    const first = random.below(count);
    let second = this.placeFrom(first + 1);
    while (second < count && tokens[second] !== tokens[first]) second++;
    let same = 1;
    while (second + same < count && tokens[first + same] === tokens[second + same] && random.percent(75)) same++;
    edit.cut(first + same, 0);
    edit.put(DUPLICATE);
    this.mayShuffle(60);
    if (random.percent(40)) {
      edit.cut(first + same + random.below(Math.max(second - first - same, 1)), random.below(2));
      this.mayShuffle(80);
    }
    edit.cut(second, same + (random.percent(20) ? 1 : 0));
    this.mayShuffle(70);
  }

  private changeNumbers(): void {
    const { edit, random } = this;
    const first = this.numberFrom(random.below(edit.count));
    const second = this.numberFrom(first + 1 + this.size(FEW) * random.below(3));
    if (first === edit.count) edit.abandon();
    else if (second === edit.count || random.percent(33)) this.renumber(first);
    else if (random.percent(50)) this.fold(first, second);
    else this.rescale(first, second);
  }

  /** Changes a number, and sometimes what is done with it. */
  private renumber(at: number): void {
    const changesUse = this.random.percent(40);
    this.edit.cut(at, changesUse ? 1 + this.size(FEW) : 1);
    this.putNumber(this.relatedTo(this.edit.tokens[at]));
    if (changesUse) this.fill(this.size(FEW));
  }

  /** Drops a number with its operator, and makes another number do its work. */
  private fold(first: number, second: number): void {
    const { edit, random } = this;
    const dropsFirst = random.percent(50);
    const kept = edit.tokens[dropsFirst ? second : first];
    const folded = relatedNumber(random, kept, edit.tokens[dropsFirst ? first : second]);
    edit.cut(first, dropsFirst ? 2 : 1);
    if (!dropsFirst) this.putNumber(folded);
    edit.cut(second, dropsFirst ? 1 : 2);
    if (dropsFirst) this.putNumber(folded);
  }

  /** Takes a digit off one number, and scales another to make up for it. */
  private rescale(first: number, second: number): void {
    const { edit, random } = this;
    const leadsFirst = random.percent(50);
    const leader = edit.tokens[leadsFirst ? first : second];
    const led = random.percent(70) ? shorterNumber(random, leader) : this.relatedTo(leader);
    const scaled = toLiteral(edit.tokens[leadsFirst ? second : first] * (led / leader) ** this.size(POWERS));
    edit.cut(first, 1);
    this.putNumber(leadsFirst ? led : scaled);
    edit.cut(second, 1);
    this.putNumber(leadsFirst ? scaled : led);
  }

  /** Adds about `count` tokens, the last of which brings the stack back to its depth. */
  private fill(count: number): void {
    const { edit } = this;
    for (; count > 1; count--) edit.put(this.draw(this.anyToken));
    if (count === 1 && Math.abs(edit.addedDepth) <= 1) edit.put(this.draw(this.byGrowth[1 - edit.addedDepth]));
  }

  private mayShuffle(chance: number): void {
    if (!this.random.percent(chance)) return;
    this.edit.put(this.draw(SHUFFLES));
    if (this.random.percent(25)) this.edit.put(this.draw(SHUFFLES));
  }

  private putNumber(number: number): void {
    if (number < 0) this.edit.abandon();
    this.edit.put(number);
  }

  private relatedTo(number: number): number {
    return relatedNumber(this.random, number, this.draw(this.numbers));
  }

  /** A place at or after `first`, more often near it. */
  private placeFrom(first: number): number {
    const room = Math.max(this.edit.count - first + 1, 1);
    return first + this.random.below(this.random.percent(60) ? Math.min(room, 6) : room);
  }

  /** The place of the next number, or one past the span. */
  private numberFrom(first: number): number {
    const { tokens, count } = this.edit;
    while (first < count && tokens[first] < 0) first++;
    return Math.min(first, count);
  }

  // Each of these sees one kind of array, which keeps it fast.
  private draw(tokens: Int32Array): number {
    return tokens[this.random.below(tokens.length)];
  }

  private size(sizes: Int8Array): number {
    return sizes[this.random.below(sizes.length)];
  }
}
