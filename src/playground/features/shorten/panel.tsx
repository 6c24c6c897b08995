import { Check, Play, Square } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { splitFormula } from '../../../formula/carried';
import { describeCheck } from '../../../golf/saving';
import { MAX_PORTABLE_COMMANDS } from '../../../language/limits';
import { Button } from '../../../ui/button';
import { Choice } from '../../../ui/choice';
import { countOf } from '../../core/words';
import type { PageProps } from '../../page';
import { Changes } from './changes';
import { Shortening } from './shortening';
import './shorten.css';

const TOLERANCES = [
  [0, 'Exact'],
  [1, '±1'],
  [4, '±4'],
  [16, '±16'],
] as const;

let kept: Shortening | undefined;

/** The search runs only while this is on show. */
export function Shorten({ page }: PageProps): JSX.Element {
  kept ??= new Shortening(page);
  const shortening = kept;
  const { within, original, best, spent, problem, layout, editorHolds } = shortening;
  useEffect(() => {
    if (!best.peek() || editorHolds.peek() === 'other') shortening.start();
    return () => shortening.stop();
  }, [shortening]);

  const running = spent.value !== undefined;
  const { length } = (original.value ?? page.work.program.value).code;
  return (
    <section class="shorten" aria-label="Shorten">
      <div class="row">
        <p class="counts" role="status">
          {best.value && <span class="muted">{length} → </span>}
          {countOf(best.value?.program.code.length ?? length, 'command')}
        </p>
        <Button
          icon={running ? Square : Play}
          label={running ? 'Stop' : 'Search'}
          onClick={() => (running ? shortening.stop() : shortening.start())}
        />
        <Button
          look="primary"
          icon={Check}
          label="Apply"
          disabled={!best.value || editorHolds.value !== 'original'}
          onClick={() => {
            shortening.apply();
            page.editor.focus();
          }}
        />
      </div>
      <progress aria-label="Time spent" value={spent.value ?? 0} class={running ? '' : 'idle'} />
      <div class="details">
        <Choice
          legend="Colours"
          options={TOLERANCES}
          value={within.value}
          onChange={(levels) => {
            within.value = levels;
            shortening.start();
          }}
        />
        <p class={problem.value ? 'warning' : 'muted'}>{problem.value ?? describe(shortening)}</p>
      </div>
      {layout.value && <Changes lines={layout.value.lines} />}
    </section>
  );
}

function describe({ original, best, spent, within, editorHolds }: Shortening): string {
  const running = spent.value !== undefined;
  if (!original.value) return 'Search for a shorter program that paints the same.';
  if (editorHolds.value === 'other') {
    const advice = running ? 'stop and search again' : 'search again';
    return `The code has changed since this search began. Undo that, or ${advice}.`;
  }
  if (!best.value) return running ? 'Searching. A result shows once every cell is checked.' : 'Found nothing shorter.';

  const sentences = [describeCheck(best.value)];
  if (editorHolds.value === 'result') sentences.unshift('Applied; undo takes it back.');
  if (splitFormula(original.value.source)) sentences.push('The formula stays, but editing it makes new code.');
  if (!running && best.value.program.code.length > MAX_PORTABLE_COMMANDS && within.value < 16) {
    sentences.push(`To get down to ${MAX_PORTABLE_COMMANDS}, let colours differ more.`);
  }
  return sentences.join(' ');
}
