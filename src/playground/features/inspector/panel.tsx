import { useComputed } from '@preact/signals';
import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from 'lucide-preact';
import type { JSX } from 'preact';
import { findCommand } from '../../../language/commands';
import { SIZE, STACK_SLOTS } from '../../../language/limits';
import type { Trace } from '../../../language/trace';
import { Button } from '../../../ui/button';
import { hexColour } from '../../core/words';
import type { PageProps } from '../../page';
import { clampToCanvas, type Inspection } from './inspection';
import './inspector.css';

interface Props extends PageProps {
  inspection: Inspection;
}

/** Steps through the run of one cell. */
export function Inspector(props: Props): JSX.Element | null {
  const { trace } = props.inspection;
  if (!trace.value) return null;
  return (
    <section class="inspector" aria-label="Cell inspector">
      <div class="row">
        <Coordinate {...props} axis="x" />
        <Coordinate {...props} axis="y" />
        <Result {...trace.value} />
      </div>
      <Stepper {...props} total={trace.value.steps.length} />
      <State {...props} {...trace.value} />
    </section>
  );
}

function Coordinate({ inspection: { pickedCell }, axis }: Props & { axis: 'x' | 'y' }): JSX.Element {
  const move = (value: number): void => {
    if (Number.isFinite(value)) pickedCell.value = { ...pickedCell.value, [axis]: clampToCanvas(value) };
  };
  return (
    <label class="coordinate">
      {axis}
      <input
        type="number"
        name={axis}
        min={0}
        max={SIZE - 1}
        value={pickedCell.value[axis]}
        onInput={(event) => move(event.currentTarget.valueAsNumber)}
      />
    </label>
  );
}

function Result({ colour, outcome }: Trace): JSX.Element {
  return (
    <span class={`cell-result ${outcome.kind}`}>
      {colour && <span class="swatch" style={{ background: hexColour(colour) }} />}
      {outcome.kind === 'error' ? outcome.error : (colour?.join(', ') ?? 'halt')}
    </span>
  );
}

function Stepper({ inspection, total }: Props & { total: number }): JSX.Element {
  const taken = inspection.stepsTaken.value;
  return (
    <div class="stepper">
      <Button look="quiet" iconOnly icon={ChevronFirst} label="To the start" onClick={() => inspection.goToStep(0)} />
      <Button iconOnly icon={ChevronLeft} label="Step back" onClick={() => inspection.goToStep(taken - 1)} />
      <input
        type="range"
        aria-label="Step"
        max={total}
        value={taken}
        onInput={(event) => inspection.goToStep(event.currentTarget.valueAsNumber)}
      />
      <Button iconOnly icon={ChevronRight} label="Step forward" onClick={() => inspection.goToStep(taken + 1)} />
      <Button look="quiet" iconOnly icon={ChevronLast} label="To the end" onClick={() => inspection.goToStep(total)} />
    </div>
  );
}

function State({ page, inspection: { currentStep, stepsTaken }, steps, outcome }: Props & Trace): JSX.Element {
  const { stop } = page.playback;
  // The message under the code, which need not be said twice.
  const shownMessage = useComputed(() => stop.value?.outcome.kind === 'error' && stop.value.outcome.message);
  const { stack = [], loops = [], mode = 0, command: symbol = '' } = currentStep.value ?? {};
  const command = findCommand(symbol);
  return (
    <>
      <ol class="slots" aria-label="Stack, bottom first">
        {Array.from({ length: STACK_SLOTS }, (_, slot) => (
          <li key={slot} class={slot < stack.length ? 'filled' : undefined} aria-hidden={slot >= stack.length}>
            {stack[slot]}
          </li>
        ))}
      </ol>
      <dl class="step-facts">
        <div>
          <dt>Step</dt>
          <dd class="step-count">
            {stepsTaken.value} of {steps.length}
          </dd>
          {command && <dd class={`kind-${command.kind}`}>{`${symbol} ${command.name}`}</dd>}
        </div>
        <div>
          <dt>Loops</dt>
          <dd class="loop-counters">{loops.join(' › ') || 'none'}</dd>
        </div>
        <div>
          <dt>Mode</dt>
          <dd class="mode">{mode}</dd>
        </div>
      </dl>
      {outcome.kind === 'error' && outcome.message !== shownMessage.value && <p class="muted">{outcome.message}</p>}
    </>
  );
}
