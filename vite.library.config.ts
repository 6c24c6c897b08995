import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix } from 'node:path';
import { type BuildEnvironmentOptions, defineConfig, type ViteBuilder } from 'vite';
import { BROWSER_TARGETS } from './scripts/browsers.ts';

/** Paths under src/. The element is built apart, as one script. */
const MODULES = {
  index: 'index',
  webgl: 'webgl',
  export: 'export/index',
  formula: 'formula/index',
  golf: 'golf/index',
  pixie: 'guests/pixie/index',
  filth: 'guests/filth/index',
};
/** What Node gets in place of `golf`, whose types it shares, and the thread that it and the command start. */
const NODE_ONLY = { 'golf-node': 'cli/golf-threads', 'golf-worker': 'cli/golf-worker' };
const ELEMENT = 'element/index';

/** What we use of other packages is bundled, so that users install nothing else. Their licences go with it. */
function bundled(name: string): BuildEnvironmentOptions {
  return { target: BROWSER_TARGETS, outDir: 'dist', emptyOutDir: false, license: { fileName: `licences/${name}.md` } };
}

export default defineConfig({
  worker: { format: 'iife' },
  environments: {
    library: {
      consumer: 'client',
      build: {
        ...bundled('library'),
        minify: false,
        lib: {
          entry: Object.fromEntries(
            Object.entries({ ...MODULES, ...NODE_ONLY }).map(([name, path]) => [name, `src/${path}.ts`]),
          ),
          formats: ['es'],
        },
        rolldownOptions: { external: [/^node:/], output: { chunkFileNames: 'chunks/[name]-[hash].js' } },
      },
    },
    // With no import or export in it, the same file works as a classic script and as a module.
    element: {
      consumer: 'client',
      build: {
        ...bundled('element'),
        lib: { entry: `src/${ELEMENT}.ts`, formats: ['iife'], name: 'fxytElement', fileName: () => 'element.js' },
      },
    },
    cli: {
      consumer: 'server',
      resolve: { noExternal: true },
      build: {
        ...bundled('cli'),
        target: 'node20.19',
        rolldownOptions: {
          input: { cli: 'src/cli/main.ts' },
          output: { chunkFileNames: 'chunks/cli-[name]-[hash].js' },
        },
      },
    },
  },
  builder: {
    async buildApp(builder: ViteBuilder): Promise<void> {
      mkdirSync('dist/site', { recursive: true });
      for (const name of readdirSync('dist')) if (name !== 'site') rmSync(join('dist', name), { recursive: true });
      for (const name of ['library', 'element', 'cli']) await builder.build(builder.environments[name]);
      // npm sets this only as it installs, so a linked command would lose it at the next build.
      chmodSync('dist/cli.js', 0o755);
      copyFileSync('dist/element.js', 'dist/site/fxyt-canvas.js');
      writeDeclarations([...Object.values(MODULES), ELEMENT]);
    },
  },
});

/** Writes the declarations that the entries reach, with the full import paths that `nodenext` demands. */
function writeDeclarations(entries: string[]): void {
  const emitted = mkdtempSync(join(tmpdir(), 'fxyt-types-'));
  try {
    const tsc = ['node_modules/typescript/bin/tsc', '--project', 'tsconfig.library.json', '--outDir', emitted];
    execFileSync(process.execPath, tsc, { stdio: 'inherit' });
    const reached = new Set(entries);
    for (const module of reached) {
      const complete = (_: string, quote: string, written: string): string => {
        const isFile = existsSync(join(emitted, dirname(module), `${written}.d.ts`));
        const path = isFile ? written : `${written}/index`;
        reached.add(posix.join(posix.dirname(module), path));
        return `${quote}${path}.js${quote}`;
      };
      const text = readFileSync(join(emitted, `${module}.d.ts`), 'utf8');
      mkdirSync(join('dist/types', dirname(module)), { recursive: true });
      writeFileSync(`dist/types/${module}.d.ts`, text.replace(/(?<=from |import[ (])(['"])(\.[^'"]*)\1/g, complete));
    }
  } finally {
    rmSync(emitted, { recursive: true });
  }
}
