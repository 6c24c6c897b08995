import { compile, toGlsl } from '../../src';
import { HARD_TO_COMPILE } from '../support/costly-programs';
import { percentile, printTable } from './timing';

const WARM_UP_ROUNDS = 30;
const ROUNDS = 60;

export function benchCompile() {
  const programs = Object.entries(HARD_TO_COMPILE).map(([name, code]) => ({ name, code, times: [], lines: 0 }));
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    for (const program of programs) {
      const start = performance.now();
      const glsl = toGlsl(compile(program.code));
      program.times.push(performance.now() - start);
      program.lines ||= glsl.split('\n').length;
    }
  }
  const rows = programs.map(({ name, code, times, lines }) => {
    const warm = times.slice(WARM_UP_ROUNDS);
    return [name, String(code.length), String(lines), times[0], percentile(warm, 0.5), percentile(warm, 0.95)];
  });
  printTable('Text to GLSL, in ms', ['program', 'commands', 'lines', 'cold', 'median', '95th percentile'], rows);
}
