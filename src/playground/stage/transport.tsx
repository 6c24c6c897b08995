import { Pause, Play } from 'lucide-preact';
import type { JSX } from 'preact';
import { ActionButton } from '../shell/action-button';
import { ACTIONS } from '../shell/actions';
import { frameNumber, loop, running, SPEEDS, speed } from '../state/playback';
import { animated } from '../state/work';
import { Timeline } from './timeline';

export function Transport(): JSX.Element {
  const still = !animated.value;
  return (
    <div class="transport" title={still ? 'This picture is still. Use T to make it move.' : undefined}>
      <ActionButton action={ACTIONS.stepBack} iconOnly disabled={still} />
      <PlayButton />
      <ActionButton action={ACTIONS.stepForward} iconOnly disabled={still} />
      <Timeline />
      <span class="time">
        <i>t</i> <span id="time">{frameNumber}</span>
      </span>
      <select
        aria-label="Speed"
        title="Speed"
        disabled={still}
        value={speed.value}
        onChange={(event) => {
          speed.value = Number(event.currentTarget.value);
        }}
      >
        {SPEEDS.map((factor) => (
          <option key={factor} value={factor}>
            {{ 0.25: '¼', 0.5: '½' }[factor] ?? factor}×
          </option>
        ))}
      </select>
      <ActionButton action={ACTIONS.loop} iconOnly aria-pressed={loop.value} disabled={still} />
    </div>
  );
}

function PlayButton(): JSX.Element {
  const face = running.value ? { label: 'Pause', icon: Pause } : { label: 'Play', icon: Play };
  return <ActionButton action={{ ...ACTIONS.play, ...face }} class="play" iconOnly disabled={!animated.value} />;
}
