import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { useComputed } from '@preact/signals';
import { Copy } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { splitFormula } from '../../../formula/carried';
import { describeAccuracy } from '../../../formula/result';
import { Button } from '../../../ui/button';
import { debounce } from '../../core/debounce';
import { copyText } from '../../core/hand-over';
import { countOf } from '../../core/words';
import { highlighting } from '../../editor/highlight';
import type { PageProps } from '../../page';
import type { Findings, Workshop } from './workshop';
import './compiled.css';

/** Lets the new picture go first. */
const DELAY = 80;

/** The FXYT that paints the picture, with its count and its measured error. */
export function Compiled({ page: { work, notices }, workshop }: PageProps & { workshop: Workshop }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const code = useComputed(() => splitFormula(work.source.value)?.source ?? work.source.value);
  const count = useComputed(() => countOf(work.program.value.code.length, 'command'));
  const verdict = useComputed(() => describe(workshop.findings.value));
  const isStale = useComputed(() => String(workshop.findings.value.formula !== workshop.formula.value));
  useEffect(() => {
    const extensions = [
      highlighting,
      EditorState.readOnly.of(true),
      EditorView.editable.of(false),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'FXYT', tabindex: '0' }),
    ];
    const view = new EditorView({ parent: host.current as Element, doc: code.peek(), extensions });
    const update = debounce(DELAY, () =>
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: code.peek() } }),
    );
    const stop = code.subscribe(update.schedule);
    return () => {
      stop();
      update.cancel();
      view.destroy();
    };
  }, []);
  return (
    <section class="compiled" aria-label="The formula as FXYT">
      <div class="row">
        <h2 class="eyebrow">FXYT</h2>
        <p>
          {count}
          <span class="accuracy" data-stale={isStale}>
            {verdict}
          </span>
        </p>
        <Button
          iconOnly
          look="quiet"
          icon={Copy}
          label="Copy the FXYT"
          onClick={() => copyText(notices, code.value, 'FXYT')}
        />
      </div>
      <div class="compiled-code" ref={host} />
    </section>
  );
}

function describe({ formula, problem, accuracy }: Findings): string {
  if (accuracy) return ` · ${describeAccuracy(accuracy)}`;
  if (problem) return ' · kept until the formula compiles';
  return formula.trim() ? ' · measuring…' : '';
}
