/** Such as "842 bytes", "8.9 kB" or "91 MB". */
export function describeBytes(bytes: number): string {
  if (bytes < 999.5) return `${Math.round(bytes)} bytes`;
  const [unit, size] = bytes < 999_500 ? ['kB', 1e3] : bytes < 999_500_000 ? ['MB', 1e6] : ['GB', 1e9];
  return `${Number((bytes / size).toPrecision(3))} ${unit}`;
}

/** Such as "80 ms", "25.6 s" or "4 min 16 s". */
export function describeDuration(ms: number): string {
  if (ms < 999.5) return `${Number(ms.toPrecision(3))} ms`;
  if (ms < 59_950) return `${Number((ms / 1000).toPrecision(3))} s`;
  const seconds = Math.round(ms / 1000);
  const parts = { h: Math.floor(seconds / 3600), min: Math.floor(seconds / 60) % 60, s: seconds % 60 };
  return Object.entries(parts)
    .flatMap(([unit, count]) => (count > 0 ? [`${count} ${unit}`] : []))
    .join(' ');
}

export function describeFrames(count: number): string {
  return count === 1 ? '1 frame' : `${count} frames`;
}

export function describeSides({ width, height }: { width: number; height: number }): string {
  return `${width}×${height}`;
}
