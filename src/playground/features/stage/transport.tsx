import { ChevronLeft, ChevronRight, Pause, Play, Repeat } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Page, PageProps } from '../../page';
import { ActionButton } from '../../shell/action-button';
import type { Action } from '../../shell/feature';
import type { Stops } from '../stops/stops';
import { Timeline } from './timeline';

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8];

type TransportActions = Record<'play' | 'stepBack' | 'stepForward' | 'loop', Action>;

export function transportActions({ playback }: Page): TransportActions {
  const toggleLoop = (): void => {
    playback.loop.value = !playback.loop.value;
  };
  return {
    play: { label: 'Play or pause', icon: Play, keys: ['K', ' ', 'Mod+Enter'], run: () => playback.toggle() },
    stepBack: { label: 'Previous frame', icon: ChevronLeft, keys: [','], repeats: true, run: () => playback.step(-1) },
    stepForward: { label: 'Next frame', icon: ChevronRight, keys: ['.'], repeats: true, run: () => playback.step(1) },
    loop: { label: 'Loop', icon: Repeat, keys: ['L'], run: toggleLoop },
  };
}

export function Transport({
  page,
  stops,
  actions,
}: PageProps & { stops: Stops; actions: TransportActions }): JSX.Element {
  const { frameNumber, speed, loop } = page.playback;
  const still = !page.work.animated.value;
  return (
    <div class="transport" title={still ? 'This picture is still. Use T to make it move.' : undefined}>
      <ActionButton action={actions.stepBack} iconOnly disabled={still} />
      <PlayButton page={page} action={actions.play} />
      <ActionButton action={actions.stepForward} iconOnly disabled={still} />
      <Timeline page={page} stops={stops} />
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
      <ActionButton action={actions.loop} iconOnly aria-pressed={loop.value} disabled={still} />
    </div>
  );
}

function PlayButton({ page, action }: PageProps & { action: Action }): JSX.Element {
  const face = page.playback.running.value ? { label: 'Pause', icon: Pause } : { label: 'Play', icon: Play };
  return <ActionButton action={{ ...action, ...face }} class="play" iconOnly disabled={!page.work.animated.value} />;
}
