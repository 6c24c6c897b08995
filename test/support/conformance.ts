import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const readCases = (path) => JSON.parse(readFileSync(path, 'utf8'));

/**
 * Other people's programs stay outside the repository. FXYT_PUBLISHED names the folder that holds
 * conformance/published.json and guests/published.json; when it is set, a missing file is an error.
 */
export function publishedCases(suite) {
  const folder = process.env.FXYT_PUBLISHED;
  return folder ? readCases(join(folder, suite, 'published.json')) : [];
}

export const conformanceCases = [
  ...readCases('test/fixtures/edges.json'),
  ...readCases('test/fixtures/random.json'),
  ...publishedCases('conformance'),
];

export const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

const RED_FRAME = sha256(Uint8Array.from({ length: 256 * 256 * 4 }, (_, index) => [204, 0, 0, 255][index % 4]));

/** What a case demands of `summarise(frame)`. */
export function demanded({ expect }) {
  return expect.kind === 'error' ? { ...expect, sha256: RED_FRAME } : expect;
}

export function summarise({ pixels, interval, outcome }) {
  return { ...outcome, interval, sha256: sha256(pixels) };
}
