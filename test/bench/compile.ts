import { compile, toGlsl } from '../../src';
import { HARD_TO_COMPILE } from '../support/costly-programs';
import { percentile, printTable } from './timing';

export function benchCompile() {
  const rows = Object.entries(HARD_TO_COMPILE).map(([name, code]) => {
    const times = Array.from({ length: 41 }, () => {
      const start = performance.now();
      toGlsl(compile(code));
      return performance.now() - start;
    });
    const lines = toGlsl(compile(code)).split('\n').length;
    return [name, String(code.length), String(lines), times[0], percentile(times, 0.5), percentile(times, 0.95)];
  });
  printTable('Text to GLSL, in ms', ['program', 'commands', 'lines', 'first', 'median', '95th percentile'], rows);
}
