import { useSignal, useSignalEffect } from '@preact/signals';
import { Fragment, type JSX } from 'preact';
import { commandsBefore } from '../../core/reading';
import type { PageProps } from '../../page';
import { type StackView, stackAt } from './symbolic-stack';
import './stack-line.css';

/** Lets the new picture go first, and is too short to be noticed. */
const DELAY = 50;
const CHANNELS = ['blue', 'green', 'red'];

interface Shown extends StackView {
  /** After the last command, the top three values are the colour. */
  atEnd: boolean;
}

/** The stack at the cursor, as formulas. */
export function StackLine({ page }: PageProps): JSX.Element {
  const { programInEditor, cursor } = page.work;
  const shown = useSignal<Shown | undefined>(undefined);
  useSignalEffect(() => {
    const program = programInEditor.value;
    const count = program ? commandsBefore(program, cursor.value) : 0;
    const timer = setTimeout(() => {
      shown.value = program && { ...stackAt(program.code, count), atEnd: count === program.code.length };
    }, DELAY);
    return () => clearTimeout(timer);
  });
  const { formulas = [], bottomless, note, atEnd } = shown.value ?? {};
  const entries = bottomless ? ['…', ...formulas] : formulas;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it can scroll, so the keyboard must reach it
    <section class="stack-line" aria-label="Stack at the cursor" tabIndex={0}>
      <h2 class="eyebrow">Stack at the cursor</h2>
      <code class="formulas">
        {!shown.value && '…'}
        {shown.value && entries.length === 0 && '[]'}
        {entries.map((formula, slot) => (
          <Fragment key={slot}>
            <span class="entry">
              {slot === 0 && '['}
              <span
                class="formula"
                data-channel={atEnd && formula !== '…' ? CHANNELS[entries.length - 1 - slot] : undefined}
              >
                {formula}
              </span>
              {slot === entries.length - 1 ? ']' : ','}
            </span>
            {slot < entries.length - 1 && ' '}
          </Fragment>
        ))}
      </code>
      {note && <p class="muted">{note}</p>}
    </section>
  );
}
