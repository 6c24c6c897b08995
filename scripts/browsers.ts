import { readFileSync } from 'node:fs';

const { browserslist } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

/** The oldest version of each browser that we support. */
export const OLDEST_BROWSERS: [name: string, version: string][] = browserslist.map((line: string) =>
  line.split(' >= '),
);

/** The same, as Vite names them. */
export const BROWSER_TARGETS: string[] = OLDEST_BROWSERS.map(([name, version]) => name.replace('_saf', '') + version);
