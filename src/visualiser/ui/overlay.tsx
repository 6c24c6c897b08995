import {
  AudioLines,
  Keyboard,
  type LucideIcon,
  Maximize,
  Minimize,
  Pause,
  Play,
  SkipBack,
  SkipForward,
  SlidersHorizontal,
  X,
} from 'lucide-preact';
import type { VNode } from 'preact';
import type { PanelName } from '../controller';
import { preferences } from '../show';
import { MusicPanel, OptionsPanel, PROGRAMME_NAMES, type Props, ShortcutsPanel } from './panels';
import { IconButton } from './widgets';

const PANELS: Record<PanelName, (props: Props) => VNode> = {
  options: OptionsPanel,
  music: MusicPanel,
  shortcuts: ShortcutsPanel,
};

/** Everything that lies over the picture. */
export function Overlay({ controller }: Props): VNode {
  const OpenPanel = controller.panel.value && PANELS[controller.panel.value];
  return (
    <div class="visualiser-overlay" data-idle={controller.idle.active.value && !OpenPanel}>
      <div class="visualiser-top visualiser-fades">
        <Caption controller={controller} />
        <IconButton icon={X} label="Close visualiser" class="visualiser-surface" onClick={controller.close} />
      </div>
      <Messages controller={controller} />
      <div class="visualiser-bottom visualiser-fades">
        <Bar controller={controller} />
        {OpenPanel && <OpenPanel controller={controller} />}
      </div>
    </div>
  );
}

function Caption({ controller: { show } }: Props): VNode {
  const inPlaylist = show.programme.value !== 'current';
  const details = [
    inPlaylist && PROGRAMME_NAMES[show.programme.value],
    inPlaylist && preferences.shuffle.value && 'Shuffled',
    show.music.input.value?.name,
  ].filter(Boolean);
  return (
    <div class="visualiser-caption visualiser-surface">
      <h1>{show.piece.value.title || 'Untitled'}</h1>
      {details.length > 0 && <p>{details.join(' · ')}</p>}
    </div>
  );
}

function Messages({ controller: { show, screen } }: Props): VNode {
  const dismiss = (): void => {
    show.notice.value = '';
    screen.focus();
  };
  return (
    <div class="visualiser-messages" role="alert">
      {show.fault.value && (
        <div class="visualiser-surface">
          <p>{show.fault.value}</p>
        </div>
      )}
      {show.notice.value && (
        <div class="visualiser-surface">
          <p>{show.notice.value}</p>
          <IconButton icon={X} label="Dismiss" onClick={dismiss} />
        </div>
      )}
    </div>
  );
}

function Bar({ controller }: Props): VNode {
  const { show, fullscreen, panel } = controller;
  const moving = show.playing.value && !show.fault.value;
  const opener = (name: PanelName, icon: LucideIcon, label: string, look?: string): VNode => (
    <IconButton
      icon={icon}
      label={label}
      class={look}
      expanded={panel.value === name}
      onClick={() => controller.togglePanel(name)}
    />
  );
  return (
    <div class="visualiser-bar visualiser-surface">
      <IconButton icon={SkipBack} label="Previous piece" onClick={() => show.step('previous')} />
      <IconButton
        icon={moving ? Pause : Play}
        label={moving ? 'Pause' : 'Play'}
        class="visualiser-play"
        onClick={() => show.togglePlaying()}
      />
      <IconButton icon={SkipForward} label="Next piece" onClick={() => show.step('next')} />
      <span class="visualiser-divider" />
      {opener('options', SlidersHorizontal, 'Options')}
      {opener('music', AudioLines, 'Music', show.music.input.value && 'visualiser-lit')}
      {opener('shortcuts', Keyboard, 'Shortcuts')}
      {fullscreen.available && (
        <IconButton
          icon={fullscreen.active.value ? Minimize : Maximize}
          label={fullscreen.active.value ? 'Leave fullscreen' : 'Fullscreen'}
          onClick={() => controller.toggleFullscreen()}
        />
      )}
    </div>
  );
}
