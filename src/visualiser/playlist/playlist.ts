/** An endless order of play. Shuffled, each round holds every item once, and none comes twice running. */
export class Playlist<Item> {
  private items: Item[];
  /** What has played, ending with the current item. */
  private history: Item[] = [];
  /** The rest of this round. */
  private queue: Item[] = [];
  private shuffled = false;

  constructor(
    items: readonly Item[],
    private readonly random: () => number = Math.random,
  ) {
    this.items = [...items];
  }

  /** What `next` will give. */
  peek(): Item | undefined {
    if (this.queue.length === 0) this.queue = this.dealRound();
    return this.queue[0];
  }

  next(): Item | undefined {
    const item = this.peek();
    this.history.push(...this.queue.splice(0, 1));
    return item;
  }

  /** Retraces what has played, then walks the list backwards. */
  previous(): Item | undefined {
    if (this.items.length === 0) return undefined;
    this.queue.unshift(...this.history.splice(-1));
    if (this.history.length === 0) {
      const index = Math.max(0, this.items.indexOf(this.queue[0]));
      this.history.push(this.items.at(index - 1) as Item);
    }
    return this.history.at(-1);
  }

  setShuffled(shuffled: boolean): void {
    if (shuffled !== this.shuffled) this.queue = [];
    this.shuffled = shuffled;
  }

  /** Takes `item` out for good. */
  remove(item: Item): void {
    const others = (list: Item[]): Item[] => list.filter((other) => other !== item);
    this.items = others(this.items);
    this.history = others(this.history);
    this.queue = others(this.queue);
  }

  private dealRound(): Item[] {
    const current = this.history.at(-1);
    const start = current === undefined ? 0 : this.items.indexOf(current) + 1;
    const round = [...this.items.slice(start), ...this.items.slice(0, start)];
    if (!this.shuffled) return round;
    // The current item is last so far; it may be swapped to anywhere but the front.
    for (let index = 0; index < round.length; index++) {
      const choices = round.length - index - (index === 0 && current !== undefined ? 1 : 0);
      const pick = index + Math.floor(this.random() * choices);
      [round[index], round[pick]] = [round[pick], round[index]];
    }
    return round;
  }
}
