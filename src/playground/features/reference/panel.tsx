import type { JSX } from 'preact';
import { COMMANDS, type Command } from '../../../language/commands';
import { MAX_COMMANDS, MAX_STEPS, STACK_SLOTS } from '../../../language/limits';
import './reference.css';

const DIGITS = {
  symbol: '0–9',
  name: 'digits',
  effect: 'b → 10b+d',
  help: 'Multiply the top value by 10 and add the digit.',
};

const KINDS = [...new Set(COMMANDS.map(({ kind }) => kind))];

/** The command table by kind, with the ten digits as one row. */
const ROWS: Command[] = KINDS.flatMap((kind) => COMMANDS.filter((command) => command.kind === kind))
  .filter(({ symbol }) => !/[1-9]/.test(symbol))
  .map((command) => (command.symbol === '0' ? { ...command, ...DIGITS } : command));

export function Reference(): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else to focus
    <section class="reference" aria-label="Command reference" tabIndex={0}>
      <p class="muted">
        The program runs once for each cell, and the top three values that it leaves are red, green and blue, each 0 to
        255. A cell has {STACK_SLOTS} slots of 32-bit integers and {MAX_STEPS} steps; a program, {MAX_COMMANDS}{' '}
        commands. A semicolon starts a comment.
      </p>
      <dl>
        {ROWS.map(({ symbol, kind, name, effect, help }) => (
          <div key={symbol}>
            <dt class={`kind-${kind}`}>{symbol}</dt>
            <dd>
              <strong>{name}</strong> <code>{effect}</code>
              <p class="muted">{help}</p>
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
