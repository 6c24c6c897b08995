import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Software GPUs use every core, so files that run side by side only starve each other.
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { requireAssertions: true, poll: { timeout: 20_000 } },
    projects: [
      { extends: true, test: { name: 'main', include: ['test/**/*.test.ts'], exclude: ['test/system/**'] } },
      // These need ffmpeg, ImageMagick, glslangValidator or a package registry.
      { extends: true, test: { name: 'system', include: ['test/system/**/*.test.ts'] } },
    ],
  },
});
