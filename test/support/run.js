// Bundles a TypeScript entry and runs it. Vite's module runner would slow every call between modules.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';

const [entry] = process.argv.splice(2, 1);
const outDir = resolve('node_modules/.cache/fxyt', entry.replace(/\W/g, '-'));
await build({
  configFile: false,
  logLevel: 'warn',
  build: { ssr: entry, outDir, emptyOutDir: true, rolldownOptions: { output: { entryFileNames: 'main.mjs' } } },
});
await import(pathToFileURL(resolve(outDir, 'main.mjs')).href);
