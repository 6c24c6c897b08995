import { signal } from '@preact/signals';
import { fileInput, microphoneInput } from './music/inputs';
import { Microphones } from './music/microphones';
import type { Programmes } from './playlist/programmes';
import type { Preferences } from './preferences';
import { Fullscreen } from './screen/fullscreen';
import { Idle } from './screen/idle';
import type { Show } from './show';

export type PanelName = 'options' | 'music' | 'shortcuts';

/** What the visualiser can do when it lies over the playground, and a second window cannot. */
export interface Studio {
  readonly programmes: Programmes;
  edit(): void;
  saveScreenshot(): void;
  openSecondWindow(): void;
}

/** Everything a user can ask for, whether by key, pointer or touch. */
export class Controller {
  readonly panel = signal<PanelName | undefined>(undefined);
  readonly preferences: Preferences;
  readonly idle: Idle;
  readonly fullscreen: Fullscreen;
  readonly microphones: Microphones;

  private readonly filePicker = Object.assign(document.createElement('input'), {
    type: 'file',
    accept: 'audio/*,.mp3,.wav,.flac,.ogg,.opus,.m4a',
    hidden: true,
  });

  constructor(
    readonly show: Show,
    readonly screen: HTMLElement,
    readonly close: () => void,
    readonly studio?: Studio,
  ) {
    this.preferences = show.preferences;
    this.idle = new Idle(show.closed);
    this.fullscreen = new Fullscreen(screen, show.closed);
    this.microphones = new Microphones(show.closed);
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

  /** Closes the open panel, or else the visualiser. A stray key must not end a live show. */
  back(): void {
    if (this.panel.value) this.closePanel();
    else if (this.studio) this.close();
  }

  async toggleFullscreen(): Promise<void> {
    if (!(await this.fullscreen.toggle())) this.show.tell('The browser does not allow fullscreen here.');
  }

  chooseFile(): void {
    this.filePicker.click();
  }

  playFile(file: File | undefined): void {
    if (file) void this.show.moveTo(fileInput(file));
  }

  toggleMicrophone(): void {
    if (this.show.music.input.value?.kind === 'microphone') this.show.music.stop();
    else void this.listenTo();
  }

  async listenTo(microphone?: string): Promise<void> {
    const { show } = this;
    // Firefox and Safari may refuse a second input while one is open.
    if (show.music.input.value?.kind === 'microphone') show.music.stop();
    await show.moveTo(microphoneInput(microphone));
    if (show.music.input.value?.kind === 'microphone') await this.microphones.refresh();
  }
}
