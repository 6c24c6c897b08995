import { computed } from '@preact/signals';
import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight } from 'lucide-preact';
import type { JSX } from 'preact';
import { findCommand } from '../../language/commands';
import { SIZE, STACK_SLOTS } from '../../language/limits';
import type { Trace } from '../../language/trace';
import { hexColour } from '../logic/words';
import { clampToCanvas, currentStep, goToStep, pickedCell, stepsTaken, trace } from '../state/inspection';
import { stop } from '../state/playback';
import { Button } from '../widgets/button';
import './inspector.css';

/** The message under the code, which need not be said twice. */
const shownMessage = computed(() => stop.value?.outcome.kind === 'error' && stop.value.outcome.message);

/** Steps through the run of one cell. */
export function Inspector(): JSX.Element | null {
  if (!trace.value) return null;
  return (
    <section class="inspector" aria-label="Cell inspector">
      <div class="row">
        <Coordinate axis="x" />
        <Coordinate axis="y" />
        <Result {...trace.value} />
      </div>
      <Stepper total={trace.value.steps.length} />
      <State {...trace.value} />
    </section>
  );
}

function Coordinate({ axis }: { axis: 'x' | 'y' }): JSX.Element {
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

function Stepper({ total }: { total: number }): JSX.Element {
  const taken = stepsTaken.value;
  return (
    <div class="stepper">
      <Button look="quiet" iconOnly icon={ChevronFirst} label="To the start" onClick={() => goToStep(0)} />
      <Button iconOnly icon={ChevronLeft} label="Step back" onClick={() => goToStep(taken - 1)} />
      <input
        type="range"
        aria-label="Step"
        max={total}
        value={taken}
        onInput={(event) => goToStep(event.currentTarget.valueAsNumber)}
      />
      <Button iconOnly icon={ChevronRight} label="Step forward" onClick={() => goToStep(taken + 1)} />
      <Button look="quiet" iconOnly icon={ChevronLast} label="To the end" onClick={() => goToStep(total)} />
    </div>
  );
}

function State({ steps, outcome }: Trace): JSX.Element {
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
