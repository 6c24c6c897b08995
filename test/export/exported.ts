// The built library runs several times faster than its sources do under the test runner.
import { exportBlob } from '../../dist/export.js';
import { compile } from '../../src';
import { GALLERY } from '../../src/gallery';
import { sha256 } from '../support/conformance';

/** The file's bytes, with the warnings that came with it. */
export async function exported(source, options = {}) {
  const warnings = [];
  const blob = await exportBlob(compile(source), { onWarning: (message) => warnings.push(message), ...options });
  return Object.defineProperty(Buffer.from(await blob.arrayBuffer()), 'warnings', { value: warnings });
}

export const piece = (name) => GALLERY.find(({ id }) => id === name).source;
export const hashes = ({ frames }) => frames.map(({ data }) => sha256(data));
export const delays = ({ frames }) => frames.map(({ delay }) => delay);
