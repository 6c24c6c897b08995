export interface Debounced {
  /** Starts the wait again. */
  schedule(): void;
  /** Runs the task now, if it is waiting. */
  flush(): void;
  cancel(): void;
  readonly waiting: boolean;
}

export function debounce(delay: number, task: () => void): Debounced {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const cancel = (): void => {
    clearTimeout(timer);
    timer = undefined;
  };
  const flush = (): void => {
    if (timer === undefined) return;
    cancel();
    task();
  };
  return {
    schedule(): void {
      cancel();
      timer = setTimeout(flush, delay);
    },
    flush,
    cancel,
    get waiting(): boolean {
      return timer !== undefined;
    },
  };
}
