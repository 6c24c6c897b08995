/** Wraps slow work so that one run is under way at a time. Of the inputs that arrive meanwhile, only the last is run. */
export function latestOnly<Input>(work: (input: Input) => Promise<void>): (input: Input) => void {
  let waiting: { input: Input } | undefined;
  let busy = false;
  const runNext = (): void => {
    if (busy || !waiting) return;
    const { input } = waiting;
    waiting = undefined;
    busy = true;
    void work(input).finally(() => {
      busy = false;
      runNext();
    });
  };
  return (input) => {
    waiting = { input };
    runNext();
  };
}
