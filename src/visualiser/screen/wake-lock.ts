/** Keeps the screen awake until `signal` aborts. */
export function keepAwake(signal: AbortSignal): void {
  let lock: WakeLockSentinel | undefined;
  const release = (): void => void lock?.release();
  const take = async (): Promise<void> => {
    if (document.hidden) return;
    // A browser may lack the lock, or refuse it to save the battery; the show goes on either way.
    const taken = await navigator.wakeLock?.request('screen').catch(() => undefined);
    release();
    lock = taken;
    if (signal.aborted) release();
  };
  // Hiding the tab ends the lock.
  document.addEventListener('visibilitychange', take, { signal });
  signal.addEventListener('abort', release);
  void take();
}
