import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const SWEEPS = 'test/**/*.sweep.test.ts';

export default defineConfig({
  test: {
    // Software GPUs use every core, so more files side by side would only starve each other.
    maxWorkers: Math.max(2, availableParallelism() >> 1),
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { requireAssertions: true, poll: { timeout: 20_000 } },
    projects: [
      { extends: true, test: { name: 'main', include: ['test/**/*.test.ts'], exclude: ['test/system/**', SWEEPS] } },
      // Long runs over many programs or frames. The main tests keep a sample of each.
      { extends: true, test: { name: 'sweep', include: [SWEEPS], testTimeout: 600_000, provide: { sweep: true } } },
      // These need ffmpeg, ImageMagick, glslangValidator or a package registry.
      { extends: true, test: { name: 'system', include: ['test/system/**/*.test.ts'] } },
    ],
  },
});
