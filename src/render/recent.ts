/** Keeps the values of the keys that were asked for most recently. */
export class Recent<Value> {
  private readonly values = new Map<string, Value>();

  constructor(private readonly capacity: number) {}

  get(key: string, create: () => Value): Value {
    const value = this.values.get(key) ?? create();
    // A map keeps its order of insertion, so its first key is the one used longest ago.
    this.values.delete(key);
    this.values.set(key, value);
    const [oldest] = this.values.keys();
    if (this.values.size > this.capacity) this.values.delete(oldest);
    return value;
  }
}
