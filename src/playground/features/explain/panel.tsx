import { useComputed, useSignal, useSignalEffect } from '@preact/signals';
import { Copy, SquareFunction } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useId, useMemo } from 'preact/hooks';
import type { Explanation } from '../../../formula/explain';
import type { Program } from '../../../language/program';
import { Button } from '../../../ui/button';
import { copyText } from '../../core/hand-over';
import { latestOnly } from '../../core/latest';
import { commandsBefore } from '../../core/reading';
import { messageOf } from '../../core/words';
import type { Mark } from '../../editor/marks';
import type { PageProps } from '../../page';
import { reader } from '../stack/background';
import './explain.css';

/** Laying out the lines must not hold up a keystroke. */
const DELAY = 120;
const STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 8,
  PageUp: -8,
  End: Infinity,
  Home: -Infinity,
};

interface Props extends PageProps {
  editAsFormula(): void;
}

/** The program as a formula. Pointing at a line lights its commands, and the cursor's line is marked in turn. */
export function Explain({ page: { work, editor, notices }, editAsFormula }: Props): JSX.Element {
  const id = useId();
  const shown = useSignal<(Explanation & { program: Program }) | undefined>(undefined);
  const pointed = useSignal<number | undefined>(undefined);
  const update = useMemo(
    () =>
      latestOnly(async (program: Program) => {
        try {
          shown.value = { program, ...(await reader.run((jobs) => jobs.explain(program))) };
        } catch (error) {
          notices.reportProblem(messageOf(error));
        }
      }),
    [],
  );
  useSignalEffect(() => {
    const timer = setTimeout(update, shown.peek() ? DELAY : 0, work.program.value);
    return () => clearTimeout(timer);
  });

  /** The explanation, while its commands are those in the editor. */
  const current = useComputed(() => (shown.value?.program === work.programInEditor.value ? shown.value : undefined));
  const lit = useComputed(() => {
    const { program, lines = [] } = current.value ?? {};
    return program ? marksOf(program, lines[pointed.value ?? -1]?.commands ?? []) : [];
  });
  useEffect(() => editor.marks.show(() => lit.value), []);
  useSignalEffect(() => lit.value[0] && editor.reveal(lit.value[0].from));
  const atCursor = useComputed(() => {
    const command = commandsBefore(work.program.value, work.cursor.value) - 1;
    return current.value?.lines.findIndex(({ commands }) => commands.includes(command)) ?? -1;
  });
  const reveal = (line: number): void => document.getElementById(`${id}-${line}`)?.scrollIntoView({ block: 'nearest' });
  useEffect(() => {
    if (editor.view.hasFocus) reveal(atCursor.value);
  }, [atCursor.value]);

  const { lines = [], text = '' } = shown.value ?? {};
  const point = (line?: number) => (): void => {
    pointed.value = line;
  };
  const move = (event: KeyboardEvent): void => {
    if (!(event.key in STEPS)) return;
    event.preventDefault();
    pointed.value = Math.min(Math.max((pointed.value ?? -1) + STEPS[event.key], 0), lines.length - 1);
    reveal(pointed.value);
  };
  return (
    <section class="explain" aria-label="The program as a formula">
      <div class="row">
        <p class="muted">Point at a line to see its commands.</p>
        <Button look="quiet" icon={SquareFunction} label="Edit as a formula" onClick={editAsFormula} />
        <Button iconOnly icon={Copy} label="Copy the formula" onClick={() => copyText(notices, text, 'formula')} />
      </div>
      <div
        class="explanation"
        role="listbox"
        aria-label="Lines of the formula"
        aria-activedescendant={pointed.value === undefined ? undefined : `${id}-${pointed.value}`}
        tabIndex={0}
        onKeyDown={move}
        onBlur={point()}
        onMouseLeave={point()}
      >
        {lines.map((line, index) => (
          <div
            key={index}
            id={`${id}-${index}`}
            role="option"
            tabIndex={-1}
            aria-selected={index === pointed.value}
            aria-label={line.text ? undefined : 'Blank line'}
            data-at-cursor={index === atCursor.value || undefined}
            onMouseMove={point(index)}
          >
            {highlight(line.text)}
          </div>
        ))}
      </div>
    </section>
  );
}

/** One mark for each run of commands that stand side by side. */
function marksOf({ offsets }: Program, commands: readonly number[]): Mark[] {
  const marks: Mark[] = [];
  for (const from of commands.map((command) => offsets[command])) {
    const last = marks.at(-1);
    if (last?.to === from) last.to++;
    else marks.push({ class: 'explained', from, to: from + 1 });
  }
  return marks;
}

const TOKEN = /(\/\/.*)|\b(\d+)\b|\b([xyt])\b|\b(const|let|if|else|for|return)\b|\b(\w+)(?=\()|\w+|[^\w/]+|\//g;
const KINDS = ['comment', 'number', 'input', 'bitwise', 'control'];

/** An explanation uses so little of JavaScript that it needs no parser. */
function highlight(line: string): (JSX.Element | string)[] {
  return [...line.matchAll(TOKEN)].map(([text, ...groups], index) => {
    const kind = KINDS[groups.findIndex(Boolean)];
    return kind ? (
      <span key={index} class={`kind-${kind}`}>
        {text}
      </span>
    ) : (
      text
    );
  });
}
