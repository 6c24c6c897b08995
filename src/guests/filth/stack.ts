export const STACK_LIMIT = 2 ** 20;

/** Bytes, or the indices of commands. `refuse` must throw. */
export class Stack {
  private readonly items = new Int32Array(STACK_LIMIT);
  private depth = 0;

  constructor(
    private readonly name: 'byte' | 'command',
    private readonly refuse: (error: 'stack-underflow' | 'stack-overflow', problem: string) => never,
  ) {}

  push(item: number): void {
    if (this.depth === STACK_LIMIT)
      this.refuse('stack-overflow', `overflows the ${this.name} stack, which holds ${STACK_LIMIT}.`);
    this.items[this.depth++] = item;
  }

  pop(): number {
    this.need(1);
    return this.items[--this.depth];
  }

  copy(): void {
    this.need(1);
    this.push(this.items[this.depth - 1]);
  }

  /** x y z becomes y z x. */
  rotate(): void {
    this.need(3);
    this.swap(this.depth - 3, this.depth - 2);
    this.swap(this.depth - 2, this.depth - 1);
  }

  /** Exchanges the top two blocks of `size` items. */
  exchange(size: number): void {
    this.need(2 * size);
    for (let index = this.depth - size; index < this.depth; index++) this.swap(index, index - size);
  }

  need(count: number): void {
    if (this.depth >= count) return;
    const wanted = `${count} ${this.name}${count === 1 ? '' : 's'}`;
    this.refuse('stack-underflow', `needs ${wanted}, but the ${this.name} stack holds ${this.depth}.`);
  }

  private swap(first: number, second: number): void {
    const item = this.items[first];
    this.items[first] = this.items[second];
    this.items[second] = item;
  }
}
