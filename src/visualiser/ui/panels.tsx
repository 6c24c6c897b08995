import { FileMusic, type LucideIcon, Mic, VolumeOff } from 'lucide-preact';
import { Fragment, type VNode } from 'preact';
import type { Controller } from '../controller';
import type { Music } from '../music/music';
import { MAX_SPEED } from '../music/pace';
import type { Layout } from '../picture/layout';
import { type Programme, preferences } from '../show';
import { SHORTCUTS } from './keyboard';
import { Choice, Panel } from './widgets';

export interface Props {
  controller: Controller;
}

const LAYOUT_NAMES: Record<Layout, string> = { fit: 'Fit', fill: 'Fill', tile: 'Tile' };
export const PROGRAMME_NAMES: Record<Programme, string> = { current: 'My program', gallery: 'Gallery', saved: 'Saved' };
const DURATIONS = [5, 15, 60, 300].map(
  (seconds) => [seconds, seconds < 60 ? `${seconds} s` : `${seconds / 60} min`] as const,
);

export function OptionsPanel({ controller: { show } }: Props): VNode {
  const { layout, shuffle, secondsEach } = preferences;
  const skipped = show.skipped.value.map(({ title }) => title);
  return (
    <Panel label="Options">
      <Choice legend="Picture" options={entries(LAYOUT_NAMES)} value={layout.value} onChange={setter(layout)} />
      <Choice
        legend="Play"
        options={entries(PROGRAMME_NAMES)}
        value={show.programme.value}
        onChange={(programme) => show.choose(programme)}
      />
      <Choice
        legend="Order"
        options={[
          [false, 'In turn'],
          [true, 'Shuffle'],
        ]}
        value={shuffle.value}
        onChange={setter(shuffle)}
      />
      <Choice legend="Each piece" options={DURATIONS} value={secondsEach.value} onChange={setter(secondsEach)} />
      {skipped.length > 0 && <p>Skipped for an error or halt: {skipped.join(', ')}</p>}
    </Panel>
  );
}

export function MusicPanel({ controller }: Props): VNode {
  const { music } = controller.show;
  const kind = music.input.value?.kind;
  const source = (Icon: LucideIcon, label: string, chosen: boolean, onClick: () => void): VNode => (
    <button type="button" aria-pressed={chosen} onClick={onClick}>
      <Icon size={20} strokeWidth={1.75} aria-hidden="true" />
      {label}
    </button>
  );
  return (
    <Panel label="Music">
      <div class="visualiser-segments">
        {source(VolumeOff, 'Off', !kind, () => music.stop())}
        {source(FileMusic, 'Audio file', kind === 'file', () => controller.chooseFile())}
        {source(Mic, 'Microphone', kind === 'microphone', () => controller.toggleMicrophone())}
      </div>
      {kind && <Meter music={music} />}
      <p>Loudness and beats set the pace. The sound never leaves this device.</p>
    </Panel>
  );
}

/** A component of its own, since it renders at every refresh. */
function Meter({ music }: { music: Music }): VNode {
  return (
    <div class="visualiser-meter">
      <div style={{ transform: `scaleX(${music.speed.value / MAX_SPEED})` }} />
    </div>
  );
}

export function ShortcutsPanel(): VNode {
  return (
    <Panel label="Shortcuts">
      <dl>
        {SHORTCUTS.map(({ legend, action }) => (
          <Fragment key={legend}>
            <dt>
              <kbd>{legend}</kbd>
            </dt>
            <dd>{action}</dd>
          </Fragment>
        ))}
      </dl>
      <p>By touch: tap to show or hide the controls, and swipe sideways to change piece.</p>
    </Panel>
  );
}

function entries<Key extends string>(names: Record<Key, string>): [Key, string][] {
  return Object.entries(names) as [Key, string][];
}

function setter<Value>(target: { value: Value }): (value: Value) => void {
  return (value) => {
    target.value = value;
  };
}
