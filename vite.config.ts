import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, defineConfig, type Plugin, type Rolldown } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { BROWSER_TARGETS } from './scripts/browsers.ts';

const LICENCES = 'licences.txt';
/** Folders of the packages that run in workers. The service worker is made of Workbox. */
const workerPackages = new Set(['node_modules/workbox-core']);

export default defineConfig({
  base: './',
  build: {
    target: BROWSER_TARGETS,
    outDir: 'dist/site',
    license: { fileName: LICENCES },
    chunkSizeWarningLimit: 600,
    rolldownOptions: { input: ['index.html', 'live.html'] },
  },
  // Found only at the first export, the worker's packages would make `npm start` reload the page.
  optimizeDeps: { entries: ['index.html', 'src/playground/features/export/worker.ts'] },
  worker: { format: 'es', plugins: () => [noteWorkerPackages()] },
  plugins: [
    elementInDevelopment(),
    completeLicences(),
    VitePWA({
      manifest: false,
      injectRegister: false,
      workbox: {
        globPatterns: ['**/*.{html,js,css,svg,txt}'],
        // Our settings travel in the query string, and every address is the same page.
        ignoreURLParametersMatching: [/./],
        navigateFallback: null,
        // A new release waits for the old one's tabs to close, so their scripts stay there to be loaded on demand.
        skipWaiting: false,
        clientsClaim: true,
        inlineWorkboxRuntime: true,
      },
    }),
  ],
});

function noteWorkerPackages(): Plugin {
  return {
    name: 'note-worker-packages',
    renderChunk(_code, { moduleIds }): void {
      for (const id of moduleIds) {
        const folder = /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/'));
        if (folder) workerPackages.add(folder[0]);
      }
    },
  };
}

/** Vite lists only what the page itself bundles. This adds our own licence, and those of what the workers bundle. */
function completeLicences(): Plugin {
  return {
    name: 'complete-licences',
    writeBundle({ dir = '' }): void {
      let text = readFileSync(join(dir, LICENCES), 'utf8');
      for (const folder of [...workerPackages, '.'].sort()) {
        const { name, version, license, homepage } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
        const heading = `## ${name} - ${version} (${license})`;
        if (text.includes(heading)) continue;
        const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
        if (!file) throw new Error(`${name} is bundled, but has no licence file to pass on.`);
        const origin = homepage ? `Source: ${homepage}\n\n` : '';
        text += `\n${heading}\n\n${origin}${readFileSync(join(folder, file), 'utf8').trim()}\n`;
      }
      writeFileSync(join(dir, LICENCES), text);
    },
  };
}

/** The library build puts the element beside the page. Under `npm start` it is built when an embed asks for it. */
function elementInDevelopment(): Plugin {
  return {
    name: 'element-in-development',
    configureServer({ middlewares, config }): void {
      middlewares.use('/fxyt-canvas.js', (_request, response, next) => {
        const lib = { entry: 'src/element/index.ts', formats: ['iife' as const], name: 'fxytElement' };
        build({ configFile: false, root: config.root, logLevel: 'warn', build: { lib, write: false } }).then(
          (built) => {
            response.setHeader('Content-Type', 'text/javascript');
            response.end((built as Rolldown.RolldownOutput[])[0].output[0].code);
          },
          next,
        );
      });
    },
  };
}
