import { computed } from '@preact/signals';
import { CircleAlert, CirclePause, Footprints, Link, ScanSearch, TriangleAlert } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { describeStop } from '../../language/diagnostics';
import { countFrames } from '../logic/stops';
import { countOf } from '../logic/words';
import { faultCount, faultView, inspectStop, toggleFaultView } from '../state/inspection';
import { stop } from '../state/playback';
import { goToNextStop, scanning, stopRuns } from '../state/scan';
import { program, programInEditor, reading } from '../state/work';
import { Button, type Icon } from '../widgets/button';
import { replaceText } from './editor-view';
import './message.css';

const unreadable = computed(() => reading.value.error?.message);
const isLink = computed(() => !reading.value.error && !programInEditor.value);

/** What is wrong with the program, right under it. */
export function Message(): JSX.Element {
  return (
    <div class="message-area" role="status">
      <CurrentMessage />
    </div>
  );
}

function CurrentMessage(): JSX.Element | null {
  if (unreadable.value) return <Card tone="error" icon={CircleAlert} text={unreadable.value} />;
  if (isLink.value) {
    return (
      <Card tone="plain" icon={Link} text="This text is a link.">
        <Button label="Edit its program" onClick={() => replaceText(program.value.code)} />
      </Card>
    );
  }
  if (stop.value) {
    const { outcome } = stop.value;
    const erred = outcome.kind === 'error';
    return (
      <Card
        tone={outcome.kind}
        icon={erred ? CircleAlert : CirclePause}
        text={describeStop(stop.value.program, outcome)}
      >
        <Button icon={Footprints} label="Inspect this cell" onClick={() => inspectStop(outcome)} />
        {erred && (
          <Button icon={ScanSearch} label="Fault view" aria-pressed={faultView.value} onClick={toggleFaultView} />
        )}
        {faultCount.value !== undefined && <span class="muted">{countOf(faultCount.value, 'cell')} marked</span>}
      </Card>
    );
  }
  const [firstRun] = stopRuns.value;
  if (!firstRun) return null;
  const extent = scanning.value ? '' : ` ${countOf(countFrames(stopRuns.value), 'frame')} of 256 cannot finish.`;
  return (
    <Card tone="halt" icon={TriangleAlert} text={`Playback stops at t = ${firstRun.first}.${extent}`}>
      <Button label="Go to the next stop" onClick={goToNextStop} />
    </Card>
  );
}

interface CardProps {
  tone: 'error' | 'halt' | 'plain';
  icon: Icon;
  text: string;
  children?: ComponentChildren;
}

function Card({ tone, icon: Glyph, text, children }: CardProps): JSX.Element {
  return (
    <div class={`message ${tone}`}>
      <Glyph />
      <p>{text}</p>
      {children && <div class="row">{children}</div>}
    </div>
  );
}
