import { useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { FRAME_COUNT } from '../../../language/limits';
import type { PageProps } from '../../page';
import type { StopRun } from '../stops/runs';
import type { Stops } from '../stops/stops';

const LAST_FRAME = FRAME_COUNT - 1;

interface Props extends PageProps {
  stops: Stops;
}

export function Timeline({ page, stops }: Props): JSX.Element {
  const scrubber = useRef<HTMLInputElement>(null);
  // Set directly, so that no component renders for a frame.
  useSignalEffect(() => {
    (scrubber.current as HTMLInputElement).valueAsNumber = page.playback.frameNumber.value;
  });
  return (
    <div class="timeline" aria-busy={stops.scanning}>
      <input
        ref={scrubber}
        type="range"
        aria-label="Frame t"
        max={LAST_FRAME}
        disabled={!page.work.animated.value}
        onInput={(event) => page.playback.goTo(event.currentTarget.valueAsNumber)}
      />
      <StopMarks page={page} stops={stops} />
    </div>
  );
}

function StopMarks({ page, stops }: Props): JSX.Element {
  return (
    <div class="stop-marks">
      {stops.runs.value.map((run) => (
        <StopMark key={run.first} page={page} {...run} />
      ))}
    </div>
  );
}

/** There may be over a hundred, so the keyboard goes from one to the next by shortcut and not by Tab. */
function StopMark({ page, kind, first, last }: PageProps & StopRun): JSX.Element {
  const label = `${kind === 'error' ? 'Error' : 'Halt'} at t = ${first}${last > first ? ` to ${last}` : ''}`;
  const pick = ({ currentTarget, clientX, detail }: MouseEvent): void => {
    const { left, width } = (currentTarget as Element).getBoundingClientRect();
    const along = detail > 0 && width > 0 ? Math.min(Math.max((clientX - left) / width, 0), 1) : 0;
    page.playback.goTo(first + Math.round(along * (last - first)));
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
