/** Maps items in order, with up to `width` in hand at once, so that work done on other threads overlaps. */
export async function* mapAhead<Item, Result>(
  items: AsyncIterable<Item>,
  width: number,
  map: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const running: Promise<Result>[] = [];
  for await (const item of items) {
    const result = map(item);
    // A failure is thrown when its turn comes. Until then it must not count as unhandled.
    result.catch(() => {});
    running.push(result);
    if (running.length === width) yield* running.splice(0, 1);
  }
  yield* running;
}
