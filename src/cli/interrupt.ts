const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs `cleanUp` when `action` ends, or when a signal ends the process first. */
export async function withCleanUp<Result>(action: () => Promise<Result>, cleanUp: () => void): Promise<Result> {
  const finish = (): void => {
    for (const signal of SIGNALS) process.off(signal, onSignal);
    cleanUp();
  };
  // The last clean-up raises the signal again, so that a shell sees why the command ended and stops its loop.
  const onSignal = (signal: NodeJS.Signals): void => {
    const isLast = process.listenerCount(signal) === 1;
    finish();
    if (isLast) process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, onSignal);
  try {
    return await action();
  } finally {
    finish();
  }
}
