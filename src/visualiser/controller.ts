import { signal } from '@preact/signals';
import { fileInput, microphoneInput } from './music/inputs';
import { LAYOUTS } from './picture/layout';
import { Fullscreen } from './screen/fullscreen';
import { Idle } from './screen/idle';
import { PROGRAMMES, preferences, type Show } from './show';

export type PanelName = 'options' | 'music' | 'shortcuts';

/** Everything a user can ask for, whether by key, pointer or touch. */
export class Controller {
  readonly panel = signal<PanelName | undefined>(undefined);
  readonly idle: Idle;
  readonly fullscreen: Fullscreen;

  private readonly filePicker = Object.assign(document.createElement('input'), {
    type: 'file',
    accept: 'audio/*,.mp3,.wav,.flac,.ogg,.opus,.m4a',
    hidden: true,
  });

  constructor(
    readonly show: Show,
    readonly screen: HTMLElement,
    readonly close: () => void,
    closed: AbortSignal,
  ) {
    this.idle = new Idle(closed);
    this.fullscreen = new Fullscreen(screen, closed);
    screen.append(this.filePicker);
    this.filePicker.addEventListener('change', () => {
      this.playFile(this.filePicker.files?.[0]);
      // Otherwise choosing the same file again would not count as a change.
      this.filePicker.value = '';
    });
  }

  togglePanel(name: PanelName): void {
    if (this.panel.value === name) this.closePanel();
    else this.panel.value = name;
  }

  closePanel(): void {
    if (document.activeElement?.closest('.visualiser-panel')) {
      this.screen.querySelector<HTMLElement>('[aria-expanded="true"]')?.focus();
    }
    this.panel.value = undefined;
  }

  /** Closes the open panel, or else the visualiser. */
  back(): void {
    if (this.panel.value) this.closePanel();
    else this.close();
  }

  async toggleFullscreen(): Promise<void> {
    if (await this.fullscreen.toggle()) return;
    this.show.notice.value = 'The browser does not allow fullscreen here.';
  }

  cycleLayout(): void {
    preferences.layout.value = after(LAYOUTS, preferences.layout.value);
  }

  cycleProgramme(): void {
    const offered = PROGRAMMES.filter((programme) => programme !== 'saved' || this.show.material.saved.length > 0);
    this.show.choose(after(offered, this.show.programme.value));
  }

  toggleShuffle(): void {
    preferences.shuffle.value = !preferences.shuffle.value;
  }

  chooseFile(): void {
    this.filePicker.click();
  }

  playFile(file: File | undefined): void {
    if (file) void this.show.moveTo(fileInput(file));
  }

  toggleMicrophone(): void {
    if (this.show.music.input.value?.kind === 'microphone') this.show.music.stop();
    else void this.show.moveTo(microphoneInput);
  }
}

function after<Item>(items: readonly Item[], item: Item): Item {
  return items[(items.indexOf(item) + 1) % items.length];
}
