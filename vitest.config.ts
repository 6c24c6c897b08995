import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** Slow uses of the product as people meet it: pages in a browser, the installed package, large exports. */
const PRODUCT = [
  'test/browser/{element,export,playground,visualiser}/*.test.ts',
  'test/browser/engine/{fallback,leaks,screen}.test.ts',
  'test/cli/{input,render-options}.test.ts',
  'test/export/options.test.ts',
  'test/package/library.test.ts',
];
/** Long runs over many programs or frames. The other projects keep a sample of each. */
const SWEEPS = 'test/**/*.sweep.test.ts';
/** Every cell of every frame of many formulas. */
const EXHAUSTIVE = 'test/**/*.exhaustive.test.ts';
/** These need ffmpeg, ImageMagick, glslangValidator or a package registry. */
const SYSTEM = 'test/system/**/*.test.ts';

export default defineConfig({
  test: {
    // Software GPUs use every core, so more files side by side would only starve each other.
    maxWorkers: Math.max(2, availableParallelism() >> 1),
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { requireAssertions: true, poll: { timeout: 20_000 } },
    projects: [
      { name: 'main', include: ['test/**/*.test.ts'], exclude: [...PRODUCT, SWEEPS, EXHAUSTIVE, SYSTEM] },
      { name: 'product', include: PRODUCT, exclude: [SWEEPS] },
      { name: 'sweep', include: [SWEEPS], testTimeout: 900_000, provide: { sweep: true } },
      { name: 'exhaustive', include: [EXHAUSTIVE], testTimeout: 3_600_000 },
      { name: 'system', include: [SYSTEM], testTimeout: 600_000 },
    ].map((test) => ({ extends: true, test })),
  },
});
