import {
  AudioLines,
  Camera,
  Code as CodeIcon,
  Keyboard,
  Maximize,
  Minimize,
  Pause,
  Pencil,
  Play,
  SkipBack,
  SkipForward,
  SlidersHorizontal,
  X,
} from 'lucide-preact';
import type { ComponentProps, VNode } from 'preact';
import { Button, type Icon } from '../../ui/button';
import type { PanelName } from '../controller';
import { Code } from './code';
import { MusicPanel } from './music-panel';
import { LOOK_NAMES, OptionsPanel, PROGRAMME_NAMES } from './options-panel';
import type { Props } from './panel';
import { ShortcutsPanel } from './shortcuts-panel';

const PANELS: Record<PanelName, (props: Props) => VNode> = {
  options: OptionsPanel,
  music: MusicPanel,
  shortcuts: ShortcutsPanel,
};

/** Everything that lies over the picture. */
export function Overlay({ controller }: Props): VNode {
  const { panel, idle, show, preferences, studio } = controller;
  const OpenPanel = panel.value && PANELS[panel.value];
  return (
    <>
      {preferences.get('code') && <Code source={show.piece.value.source} />}
      <div class="visualiser-overlay" data-idle={idle.active.value && !OpenPanel}>
        <div class="visualiser-top visualiser-fades">
          {studio && <Caption controller={controller} />}
          <Corner controller={controller} />
        </div>
        {studio && <Messages controller={controller} />}
        <div class="visualiser-bottom visualiser-fades">
          <Bar controller={controller} />
          {OpenPanel && <OpenPanel controller={controller} />}
        </div>
      </div>
    </>
  );
}

function IconButton(props: ComponentProps<typeof Button>): VNode {
  return <Button look="quiet" iconOnly {...props} />;
}

function Caption({ controller: { show, preferences } }: Props): VNode {
  const [playlist, look] = [preferences.get('playlist'), preferences.get('look')];
  const details = [
    playlist !== 'current' && PROGRAMME_NAMES[playlist],
    playlist !== 'current' && preferences.get('shuffle') && 'Shuffled',
    look !== 'crisp' && LOOK_NAMES[look],
    preferences.get('smoothMotion') && 'Smooth motion',
    show.music.input.value?.name,
  ].filter(Boolean);
  return (
    <div class="visualiser-caption visualiser-surface">
      <h1>{show.piece.value.title || 'Untitled'}</h1>
      {details.length > 0 && <p>{details.join(' · ')}</p>}
    </div>
  );
}

function Corner({ controller: { preferences, studio, close } }: Props): VNode {
  return (
    <div class="visualiser-corner visualiser-surface">
      {studio && <IconButton icon={Pencil} label="Edit this piece" onClick={studio.edit} />}
      <IconButton
        icon={CodeIcon}
        label="Show the code"
        aria-pressed={preferences.get('code')}
        onClick={() => preferences.cycle('code')}
      />
      {studio && <IconButton icon={Camera} label="Screenshot" onClick={studio.saveScreenshot} />}
      <IconButton icon={X} label="Close visualiser" onClick={close} />
    </div>
  );
}

function Messages({ controller: { show, screen } }: Props): VNode {
  const dismiss = (): void => {
    show.tell('');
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
  const { show, fullscreen, panel, studio } = controller;
  const moving = show.playing.value && !show.fault.value;
  const opener = (name: PanelName, icon: Icon, label: string, extra?: string): VNode => (
    <IconButton
      icon={icon}
      label={label}
      class={extra}
      aria-expanded={panel.value === name}
      onClick={() => controller.togglePanel(name)}
    />
  );
  return (
    <div class="visualiser-bar visualiser-surface">
      {studio && (
        <IconButton icon={SkipBack} label="Previous piece" onClick={() => studio.programmes.step('previous')} />
      )}
      <IconButton
        icon={moving ? Pause : Play}
        label={moving ? 'Pause' : 'Play'}
        look="primary"
        onClick={() => show.togglePlaying()}
      />
      {studio && <IconButton icon={SkipForward} label="Next piece" onClick={() => studio.programmes.step('next')} />}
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
