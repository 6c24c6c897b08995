import { FileMusic, Mic, VolumeOff } from 'lucide-preact';
import type { VNode } from 'preact';
import { Button, type Icon } from '../../ui/button';
import type { Music } from '../music/music';
import { MAX_SPEED } from '../music/pace';
import { Panel, type Props } from './panel';

export function MusicPanel({ controller }: Props): VNode {
  const { music } = controller.show;
  const input = music.input.value;
  const microphones = controller.microphones.all.value;
  const source = (icon: Icon, label: string, chosen: boolean, onClick: () => void): VNode => (
    <Button icon={icon} label={label} aria-pressed={chosen} onClick={onClick} />
  );
  return (
    <Panel label="Music">
      <div class="visualiser-sources">
        {source(VolumeOff, 'Off', !input, () => music.stop())}
        {source(FileMusic, 'Audio file', input?.kind === 'file', () => controller.chooseFile())}
        {source(Mic, 'Microphone', input?.kind === 'microphone', () => controller.toggleMicrophone())}
      </div>
      {microphones.length > 1 && input?.kind !== 'file' && (
        <label class="visualiser-input">
          Input
          <select
            value={input?.deviceId ?? ''}
            onChange={({ currentTarget }) => controller.listenTo(currentTarget.value)}
          >
            <option value="" hidden>
              None
            </option>
            {microphones.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        </label>
      )}
      {input && <Meter music={music} />}
      <p>Loudness and beats set the pace, and swell the glow. The sound never leaves this device.</p>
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
