import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { OLDEST_BROWSERS } from '../../scripts/browsers';
import { run, workspace } from '../cli/run';
import { compatData, featuresIn, isTooNew } from './compat-data';

/** Newer features that the code does without, and how. */
const OPTIONAL_APIS = {
  cancel: 'only the BYOB reader lacks it, and the types link both readers to that one',
  Clipboard: 'copying a picture fails with a notice',
  ClipboardItem: 'the same',
  devicePixelContentBoxSize: 'the CSS size and the pixel ratio stand in',
  imageSmoothingQuality: 'the default quality is used',
  wakeLock: 'the screen may sleep',
  WakeLockSentinel: 'the same',
};

/** Where these are missing, the page only looks a little plainer. */
const OPTIONAL_STYLES = /^(-webkit-|-moz-|scrollbar-|(forced-color-adjust|selection|resize)$)/;

/** TypeScript's description of the DOM, less each declaration whose MDN link names a feature that is too new. */
function oldDomTypes() {
  const supported = new Set(
    featuresIn(compatData.api).flatMap(([, feature]) => (isTooNew(feature) ? [] : [feature.mdn_url])),
  );
  const known = new Set(featuresIn(compatData.api).map(([, feature]) => feature.mdn_url));
  const isMissing = (url) => known.has(url) && !supported.has(url);
  const [platform] = readdirSync('node_modules/@typescript');
  const types = readFileSync(`node_modules/@typescript/${platform}/lib/lib.dom.d.ts`, 'utf8');
  const documented =
    /\[MDN Reference\]\((\S+)\)\s*\*\/\n((?: +(?:readonly |get |set )?|declare (?:function|var) )(\w+)).*\n(?:\2\b.*\n)*/g;
  const missingClasses = Object.keys(compatData.api).filter((name) => isTooNew(compatData.api[name].__compat));
  return types
    .replace(documented, (declaration, url) => (isMissing(url) ? '*/\n' : declaration))
    .replace(new RegExp(`^declare var (${missingClasses.join('|')}):`, 'gm'), 'declare var missing$1:');
}

/** Code that also runs in Node gives these, since Node's types are left out. */
const UNTYPED_PARAMETER = 'TS7006';

function missingApis(include, files) {
  const config = {
    extends: resolve('tsconfig.json'),
    compilerOptions: { libReplacement: true, types: [] },
    files: [resolve('node_modules/vite/client.d.ts')],
    include,
    exclude: [resolve('src/cli')],
  };
  const { folder, path } = workspace({ ...files, 'tsconfig.json': JSON.stringify(config) });
  mkdirSync(path('node_modules/@typescript/lib-dom'), { recursive: true });
  writeFileSync(path('node_modules/@typescript/lib-dom/index.d.ts'), oldDomTypes());
  const { stdout, stderr } = run(process.execPath, [resolve('node_modules/typescript/bin/tsc')], { cwd: folder });
  return (stdout + stderr).split('\n').filter((line) => /^\S/.test(line) && !line.includes(UNTYPED_PARAMETER));
}

function missingStyles(css) {
  const { properties, selectors, types, 'at-rules': atRules } = compatData.css;
  const functions = Object.fromEntries(
    featuresIn(types)
      .map(([name, __compat]) => [name, { __compat }])
      .reverse(),
  );
  const text = css.replace(/\/\*[\s\S]*?\*\//g, '');
  return [
    [/^\s*([a-z-]+): /gm, properties],
    [/\S:([a-z-]+)/g, selectors],
    [/@([a-z-]+)/g, atRules],
    [/[ (]([a-z-]+)\(/g, functions],
  ].flatMap(([pattern, features]) =>
    Array.from(text.matchAll(pattern), ([, name]) => name).filter(
      (name) => features[name] && isTooNew(features[name].__compat, { prefixes: true }),
    ),
  );
}

test('the code uses no API that the oldest browsers lack, but for those it can do without', () => {
  // Checked beside the source, these would pass if one of its imports brought newer types in.
  const planted = ['AbortSignal.any', 'Promise.withResolvers', 'document.body.showPopover', 'new Highlight()'];
  const uses = missingApis(['planted.ts', resolve('src')], {
    'planted.ts': `${planted.join(';\n')};\ndeclare var process: any;`,
  });
  const optional = Object.keys(OPTIONAL_APIS).map((name) => `'${name}'`);
  expect(uses.filter((use) => !optional.some((name) => use.includes(name))).sort()).toEqual(
    planted.map((_, index) => expect.stringContaining(`planted.ts(${index + 1},`)),
  );
});

test('nor any such style', () => {
  const sheets = readdirSync('src', { recursive: true }).filter((name) => name.endsWith('.css'));
  const missing = sheets.flatMap((name) => missingStyles(readFileSync(`src/${name}`, 'utf8')));
  expect(missing.filter((name) => !OPTIONAL_STYLES.test(name))).toEqual([]);
});

test('a newer style would be caught', () => {
  const css = '@starting-style {\n  a:popover-open {\n  field-sizing: content;\n  top: anchor(top);\n  gap: 0;\n}}';
  expect(missingStyles(css)).toEqual(['field-sizing', 'popover-open', 'starting-style', 'anchor']);
});

test('the README names the oldest browsers', () => {
  const names = { chrome: 'Chrome', firefox: 'Firefox', safari: 'Safari', ios_saf: 'iOS' };
  const readme = readFileSync('README.md', 'utf8').replace(/\s+/g, ' ');
  for (const [name, version] of OLDEST_BROWSERS) expect(readme).toContain(`${names[name]} ${version}`);
});
