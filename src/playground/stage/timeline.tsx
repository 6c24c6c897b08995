import { useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { FRAME_COUNT } from '../../language/limits';
import type { StopRun } from '../logic/stops';
import { frameNumber, goTo } from '../state/playback';
import { scanning, stopRuns } from '../state/scan';
import { animated } from '../state/work';

const LAST_FRAME = FRAME_COUNT - 1;

export function Timeline(): JSX.Element {
  const scrubber = useRef<HTMLInputElement>(null);
  // Set directly, so that no component renders for a frame.
  useSignalEffect(() => {
    (scrubber.current as HTMLInputElement).valueAsNumber = frameNumber.value;
  });
  return (
    <div class="timeline" aria-busy={scanning}>
      <input
        ref={scrubber}
        type="range"
        aria-label="Frame t"
        max={LAST_FRAME}
        disabled={!animated.value}
        onInput={(event) => goTo(event.currentTarget.valueAsNumber)}
      />
      <StopMarks />
    </div>
  );
}

function StopMarks(): JSX.Element {
  return (
    <div class="stop-marks">
      {stopRuns.value.map((run) => (
        <StopMark key={run.first} {...run} />
      ))}
    </div>
  );
}

/** There may be over a hundred, so the keyboard goes from one to the next by shortcut and not by Tab. */
function StopMark({ kind, first, last }: StopRun): JSX.Element {
  const label = `${kind === 'error' ? 'Error' : 'Halt'} at t = ${first}${last > first ? ` to ${last}` : ''}`;
  const pick = ({ currentTarget, clientX, detail }: MouseEvent): void => {
    const { left, width } = (currentTarget as Element).getBoundingClientRect();
    const along = detail > 0 && width > 0 ? Math.min(Math.max((clientX - left) / width, 0), 1) : 0;
    goTo(first + Math.round(along * (last - first)));
  };
  return (
    <button
      type="button"
      class={`stop-mark ${kind}`}
      style={{ left: `${(first / LAST_FRAME) * 100}%`, width: `${((last - first) / LAST_FRAME) * 100}%` }}
      tabIndex={-1}
      title={label}
      aria-label={label}
      onClick={pick}
    />
  );
}
