import { cpSync, existsSync, readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { run, start, workspace } from '../cli/run';
import { decodePng, expectedHash } from '../export/decoders';
import { examples, typecheck } from '../package/examples';
import { launchBrowser } from '../support/browser';
import { sha256 } from '../support/conformance';
import { imageOnCanvas } from '../support/screen';
import { succeed } from './tools';

// `npm run` leaves variables that would point a nested npm back at this checkout, or keep it from building.
const LEFT_BY_NPM = /^(npm_(?!config_)|npm_config_(.*prefix|ignore_scripts)|NODE_ENV)/;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !LEFT_BY_NPM.test(name)));
const inFolder = (cwd, command, ...args) => succeed(run(command, args, { cwd, env })).stdout;

/** What a new clone would hold, changes not yet committed included. */
function copyOfCheckout() {
  const { folder, path } = workspace();
  const files = inFolder('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter(existsSync)) cpSync(file, path(`fxyt/${file}`));
  return { folder, checkout: path('fxyt') };
}

function packedTarball() {
  const { folder, checkout } = copyOfCheckout();
  inFolder(checkout, 'npm', 'pack', '--pack-destination', folder);
  return `${folder}/${readdirSync(folder).find((name) => name.endsWith('.tgz'))}`;
}

function gitUrl() {
  const { checkout } = copyOfCheckout();
  inFolder(checkout, 'git', 'init');
  inFolder(checkout, 'git', 'add', '.');
  inFolder(checkout, 'git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', 'commit', '-m', 'Copy');
  return `git+${pathToFileURL(checkout)}`;
}

test('a global install from git works with --install-links, and without says so', { timeout: 900_000 }, () => {
  const { folder, path } = workspace();
  const install = ['install', '--global', '--prefix', path('global'), '--no-audit', gitUrl()];

  const refused = run('npm', install, { cwd: folder, env });
  expect([refused.status, refused.stderr]).toEqual([1, expect.stringContaining('--global --install-links git+file:')]);
  expect(readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('fxyt'))).toEqual([]);

  inFolder(folder, 'npm', ...install, '--install-links');
  expect(inFolder(folder, path('global/bin/fxyt'), 'link', '-e', 'XY^')).toContain('#XYx');
});

test.each([
  ['a packed tarball', packedTarball],
  ['a git URL', gitUrl],
])('%s installs alone, then renders, imports and serves', { timeout: 900_000 }, async (_, prepare) => {
  const { folder, path, read } = workspace({ 'package.json': '{}' });
  inFolder(folder, 'npm', 'install', '--no-audit', prepare());
  expect(readdirSync(path('node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['fxyt']);
  expect(
    readdirSync(path('node_modules/fxyt'))
      .filter((name) => name !== 'README.md')
      .sort(),
  ).toEqual(['LICENSE', 'dist', 'docs', 'package.json']);

  const fxyt = path('node_modules/.bin/fxyt');
  inFolder(folder, fxyt, 'render', '-e', 'XYT', '--t', '5', '-o', 'a.png');
  expect(sha256(decodePng(read('a.png')).data)).toBe(expectedHash('XYT', 5));
  inFolder(folder, fxyt, 'render', 'a.png', '--scale', '2', '-o', 'a.gif');

  for (const { code, prints } of examples.filter(({ needsBrowser }) => !needsBrowser)) {
    expect(inFolder(folder, process.execPath, '--input-type=module', '-e', code).split('\n')).toEqual([...prints, '']);
  }
  succeed(typecheck(folder, { module: 'nodenext' }));

  const { seen } = start(fxyt, ['serve', '-e', 'XY&N7^', '--port', '0'], { cwd: folder });
  await expect.poll(() => seen.stdout).toMatch(/\n/);
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(seen.stdout.trim());
    await page.waitForSelector('#picture[data-code]');
    const topLeft = async () => (await imageOnCanvas(page, '#picture')).pixels.subarray(0, 4).join();
    await expect.poll(topLeft).toBe('0,0,7,255');
  } finally {
    await browser.close();
  }
});
