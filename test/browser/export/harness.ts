import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { launchBrowser } from '../../support/browser';
import { serveFolder } from '../../support/static-server';

/** A page that runs exports in a worker, as the playground does. */
export async function openExportPage() {
  const folder = mkdtempSync(join(tmpdir(), 'fxyt-export-'));
  await build({
    configFile: false,
    logLevel: 'silent',
    build: {
      outDir: folder,
      lib: { entry: 'test/browser/export/worker.ts', formats: ['es'], fileName: () => 'worker.js' },
    },
  });
  writeFileSync(join(folder, 'index.html'), '<!doctype html><title>Export</title>');
  // Lets a test see what happens in a browser that has no H.264 encoder.
  writeFileSync(
    join(folder, 'no-h264.js'),
    `import './worker.js';
    const ask = VideoEncoder.isConfigSupported;
    VideoEncoder.isConfigSupported = async (config) => (/^avc/.test(config.codec) ? { supported: false } : ask(config));`,
  );
  const server = await serveFolder(folder);
  const browser = await launchBrowser();
  const page = await browser.newPage();
  await page.goto(server.url);

  async function runExport(source, options, { cancel = false, script = 'worker.js' } = {}) {
    const result = await page.evaluate(
      (job, script, cancel) =>
        new Promise((resolve, reject) => {
          const worker = new Worker(script, { type: 'module' });
          let progress = 0;
          worker.onerror = (event) => reject(new Error(event.message));
          worker.onmessage = ({ data }) => {
            if (data !== 'progress') {
              worker.terminate();
              resolve({ ...data, progress });
            } else if (++progress === 1 && cancel) worker.postMessage('cancel');
          };
          worker.postMessage(job);
        }),
      { source, options },
      script,
      cancel,
    );
    return { ...result, bytes: Buffer.from(result.base64 ?? '', 'base64') };
  }

  async function close() {
    await browser.close();
    await server.close();
    rmSync(folder, { recursive: true });
  }

  return { page, runExport, close };
}
