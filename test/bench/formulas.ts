import { checkFormula, compileFormula } from '../../src/formula';
import CASES from '../fixtures/formulas.json';
import { percentile, printTable } from './timing';

const ROUNDS = 5;

export async function benchFormulas() {
  const times = CASES.map(() => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [at, { text }] of CASES.entries()) {
      const start = performance.now();
      compileFormula(text);
      times[at].push(performance.now() - start);
    }
  }
  const rows = [];
  for (const [at, { name, text }] of CASES.entries()) {
    const start = performance.now();
    const { code, accuracy } = await checkFormula(text);
    const checking = performance.now() - start;
    const errors = [String(accuracy.worst), accuracy.mean.toFixed(2), `${(100 * accuracy.close).toFixed(2)}%`];
    rows.push([name, String(code.length), ...errors, times[at][0], percentile(times[at].slice(1), 0.5), checking]);
  }
  const header = ['formula', 'commands', 'worst', 'mean', 'within 4', 'first ms', 'quick ms', 'check ms'];
  printTable('Formulas: lengths, errors in levels, and times', header, rows);
  console.log(`${rows.filter(([, length]) => Number(length) <= 256).length} of ${rows.length} fit 256 commands.`);
}
