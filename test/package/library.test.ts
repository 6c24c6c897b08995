import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { run, workspace } from '../cli/run';
import { launchBrowser } from '../support/browser';
import { serveFolder } from '../support/static-server';
import { examples, typecheck } from './examples';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const CLEAN = { status: 0, stdout: '', stderr: '' };

/** A project that has the built package and nothing else. */
function project() {
  const { folder, path } = workspace();
  for (const name of ['package.json', 'dist']) cpSync(name, path(`node_modules/fxyt/${name}`), { recursive: true });
  const node = (code) => run(process.execPath, ['--input-type=module', '-e', code], { cwd: folder });
  return { folder, path, node };
}

/** A built module, and all that it imports before it runs. */
function eagerCode(path) {
  const code = readFileSync(path, 'utf8');
  const imports = Array.from(code.matchAll(/^import (?:.* from )?"(.*)";$/gm), (match) => match[1]);
  return code + imports.map((specifier) => eagerCode(join(dirname(path), specifier))).join('');
}

describe('the examples in the docs', () => {
  test('cover every entry', () => {
    const imported = examples.flatMap(({ code }) =>
      Array.from(code.matchAll(/'fxyt(.*?)';$/gm), (match) => `.${match[1]}`),
    );
    expect(new Set([...imported, './package.json'])).toEqual(new Set(Object.keys(manifest.exports)));
  });

  test.each(examples.filter(({ needsBrowser }) => !needsBrowser))('$name runs in Node', ({ code, prints }) => {
    expect(project().node(code)).toEqual({ ...CLEAN, stdout: prints.map((line) => `${line}\n`).join('') });
  });

  test('run in a browser, through an import map', async () => {
    const { folder, path } = project();
    const imports = Object.fromEntries(
      Object.entries(manifest.exports).map(([entry, files]) => [
        `fxyt${entry.slice(1)}`,
        `/node_modules/fxyt/${files.default}`,
      ]),
    );
    writeFileSync(
      path('index.html'),
      `<!doctype html><script type="importmap">${JSON.stringify({ imports })}</script>`,
    );
    const server = await serveFolder(folder);
    onTestFinished(server.close);
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    for (const { name, code, prints } of examples.filter(({ code }) => !code.includes("'node:"))) {
      writeFileSync(path(`${name}.js`), code);
      await page.goto(server.url);
      await page.evaluate('printed = []; console.log = (...values) => printed.push(values.join(" "))');
      expect(await page.evaluate(`import('/${name}.js').then(() => printed)`), name).toEqual(prints);
    }
  });

  test.each([
    ['nodenext', 'nodenext'],
    ['bundler', 'esnext'],
  ])('typecheck under %s', (moduleResolution, module) => {
    expect(typecheck(project().folder, { moduleResolution, module })).toEqual(CLEAN);
  });

  test('for Node typecheck without the DOM', () => {
    const forNode = examples.filter(({ needsBrowser }) => !needsBrowser);
    expect(typecheck(project().folder, { module: 'nodenext', lib: ['es2022'] }, forNode)).toEqual(CLEAN);
  });
});

test('the types catch a mistake', () => {
  const code = "import { renderFrame } from 'fxyt';\nrenderFrame('XY^');";
  const { stdout } = typecheck(project().folder, { module: 'nodenext' }, [{ name: 'wrong', code }]);
  expect(stdout).toMatch(/'string' is not assignable to parameter of type 'Program'/);
});

test.each([
  ['fxyt', 'SourceError compile decodeLink encodeLink readSource renderFrame toGlsl traceCell'],
  ['fxyt/webgl', 'createRenderer'],
  ['fxyt/export', 'StopError estimateExport exportBlob exportChunks probeVideo readProgramText'],
  ['fxyt/formula', 'FormulaError checkFormula compileFormula describeAccuracy explain joinFormula splitFormula'],
  ['fxyt/golf', 'StopError golf'],
  ['fxyt/element', ''],
  ['fxyt/pixie', 'RunError SourceError compilePixie renderPixie'],
  ['fxyt/filth', 'RunError SourceError compileFilth runFilth'],
])('%s exports only what we mean to keep, and can be imported on a server', (entry, names) => {
  const code = `console.log(Object.keys(await import('${entry}')).join(' '))`;
  expect(project().node(code)).toEqual({ ...CLEAN, stdout: `${names}\n` });
});

test('fxyt pulls in no UI, WebGL or Node code', () => {
  const code = eagerCode('dist/index.js');
  expect(code).toContain('is not a command');
  expect(code).not.toMatch(/getContext|document\.|customElements|new Worker|"node:|process\./);
});

test('fxyt/export loads the video muxer only on demand', () => {
  expect(eagerCode('dist/export.js')).not.toContain('Mozilla Public');
  expect(readFileSync('dist/licences/library.md', 'utf8')).toMatch(/mediabunny.*MPL-2.0/);
});

test('the site has the same element as the package', () => {
  expect(readFileSync('dist/site/fxyt-canvas.js', 'utf8')).toBe(readFileSync('dist/element.js', 'utf8'));
});
