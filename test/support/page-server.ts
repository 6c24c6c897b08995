import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { serveFolder } from './static-server';

/** Builds the page in `root` and serves it. */
export async function servePage(root, headers = {}) {
  const outDir = mkdtempSync(join(tmpdir(), 'fxyt-page-'));
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    build: { outDir, emptyOutDir: true, minify: false, rolldownOptions: { checks: { bundlerTimings: false } } },
  });
  const server = await serveFolder(outDir, headers);
  async function close() {
    await server.close();
    rmSync(outDir, { recursive: true });
  }
  return { url: server.url, close };
}
