import type { ReadonlySignal } from '@preact/signals';
import { CircleAlert, CirclePause, Footprints, Info, ScanSearch, SkipForward, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { describeStop } from '../../../language/diagnostics';
import { Button } from '../../../ui/button';
import { countOf } from '../../core/words';
import type { PageProps } from '../../page';
import type { Inspection } from '../inspector/inspection';
import { countFrames } from '../stops/runs';
import type { Stops } from '../stops/stops';
import { Card } from './card';
import { applyFix, type Remark } from './remarks';

interface Props extends PageProps {
  stops: Stops;
  inspection: Inspection;
  remark: ReadonlySignal<Remark | undefined>;
}

const ICONS = { error: CircleAlert, warning: TriangleAlert, plain: Info };

/** What is wrong with the program, right under it. */
export function Message(props: Props): JSX.Element {
  const { work, editor, session } = props.page;
  const { tone, message, fix, opens } = props.remark.value ?? {};
  return (
    <div class="message-area" role="status">
      {tone && message && (
        <Card tone={tone} icon={ICONS[tone]} text={message}>
          {fix && (
            <Button
              class="fix"
              label={fix.label}
              onClick={() => (opens ? session.openIfLink(work.source.value) : applyFix(editor, fix))}
            />
          )}
        </Card>
      )}
      {(!tone || (tone !== 'error' && work.programInEditor.value)) && <StopMessage {...props} />}
    </div>
  );
}

function StopMessage({ page: { playback }, stops, inspection }: Props): JSX.Element | null {
  const { stop } = playback;
  const { faultView, faultCount } = inspection;
  if (stop.value) {
    const { outcome } = stop.value;
    const erred = outcome.kind === 'error';
    return (
      <Card
        tone={outcome.kind}
        icon={erred ? CircleAlert : CirclePause}
        text={describeStop(stop.value.program, outcome)}
      >
        <Button icon={Footprints} label="Inspect this cell" onClick={() => inspection.inspectStop(outcome)} />
        {erred && (
          <Button
            icon={ScanSearch}
            label="Fault view"
            aria-pressed={faultView.value}
            onClick={() => inspection.toggleFaultView()}
          />
        )}
        {faultCount.value !== undefined && <span class="muted">{countOf(faultCount.value, 'cell')} marked</span>}
      </Card>
    );
  }
  const [firstRun] = stops.runs.value;
  if (!firstRun) return null;
  const extent = stops.scanning.value
    ? ''
    : ` ${countOf(countFrames(stops.runs.value), 'frame')} of 256 cannot finish.`;
  return (
    <Card tone="halt" icon={TriangleAlert} text={`Playback stops at t = ${firstRun.first}.${extent}`}>
      <Button icon={SkipForward} label="Go to the next stop" onClick={() => stops.goToNext()} />
    </Card>
  );
}
