import { effect, type ReadonlySignal, signal } from '@preact/signals';
import { setAudioSession } from './audio-session';
import type { Input, OpenInput } from './inputs';
import { listen } from './listener';

/** The sound that the picture moves to, if any. */
export class Music {
  readonly input = signal<Input | undefined>(undefined);
  /** What the sound makes of the pace; 1 without one. */
  readonly speed = signal(1);
  /** How far it raises the glow, from 0 to 1. */
  readonly swell = signal(0);

  private context?: AudioContext;
  /** Counts choices, since a permission prompt may be answered long after the user has moved on. */
  private choices = 0;
  private readonly stopFollowing: () => void;

  constructor(
    playing: ReadonlySignal<boolean>,
    private readonly onProblem: (message: string) => void,
  ) {
    this.stopFollowing = effect(() => {
      const input = this.input.value;
      this.swell.value = 0;
      input?.setPlaying(playing.value);
      if (!input || !playing.value) return undefined;
      void this.context?.resume();
      return listen(input.node, (speed, swell) => {
        this.speed.value = speed;
        this.swell.value = swell;
      });
    });
  }

  /** Whether the sound has taken over. If it fails to open, the one before plays on. */
  async start(open: OpenInput): Promise<boolean> {
    const choice = ++this.choices;
    try {
      // Made before any waiting, while the user's gesture still permits sound.
      this.context ??= new AudioContext();
      const input = await open(this.context, (message) => {
        this.replace(undefined);
        this.onProblem(message);
      });
      if (choice === this.choices) this.replace(input);
      else input.close();
      return choice === this.choices;
    } catch (error) {
      if (choice !== this.choices) return false;
      claimSession(this.input.value);
      this.onProblem((error as Error).message);
      return false;
    }
  }

  stop(): void {
    this.choices++;
    this.replace(undefined);
  }

  dispose(): void {
    this.stop();
    this.stopFollowing();
    void this.context?.close();
  }

  private replace(input: Input | undefined): void {
    const before = this.input.value;
    this.input.value = input;
    this.speed.value = 1;
    before?.close();
    claimSession(input);
  }
}

function claimSession(input: Input | undefined): void {
  if (input) setAudioSession(input.kind === 'file' ? 'playback' : 'play-and-record');
  else setAudioSession('auto');
}
