import { batch, computed, effect, signal } from '@preact/signals';
import { FRAME_COUNT } from '../../language/limits';
import type { Stop } from '../../language/outcome';
import type { Program } from '../../language/program';
import { Player } from '../../render/player';
import type { Engine, ShownFrame } from '../../render/renderer';
import { createHiddenCanvas } from '../../render/surface';
import { animated, program, typing } from './work';

/** Long enough that no shader is compiled for a half-typed program. */
const COMPILE_DELAY = 250;

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 8];

export const t = signal(0);
export const speed = signal(1);
export const loop = signal(true);
const playing = signal(false);

/** The player draws here, out of sight, so that the page can choose which frames to show. */
export const backCanvas = createHiddenCanvas();
/** What `backCanvas` holds. */
export const drawn = signal<ShownFrame | undefined>(undefined);

/** Why the frame in hand stops, if it does. */
export const stop = signal<{ program: Program; outcome: Stop } | undefined>(undefined);

/** Whether frames are going by. The stops of a half-typed program do not count, or the play button would flicker. */
export const running = computed(() => playing.value && animated.value && (!stop.value || typing.value));

/** The t that the program sees: a still program has frame 0 alone. */
export const frameNumber = computed(() => (animated.value ? t.value : 0));

export const player: Player = new Player(backCanvas, {
  compileDelay: COMPILE_DELAY,
  onFrame(frame: ShownFrame): void {
    const { outcome } = frame;
    batch(() => {
      drawn.value = frame;
      stop.value = outcome.kind === 'ok' ? undefined : { program: frame.program, outcome };
    });
  },
  onEngine(name: Engine, reason: string): void {
    engine.value = { name, reason };
  },
  onChange(): void {
    batch(() => {
      t.value = player.t;
      playing.value = player.playing;
    });
  },
});

export const engine = signal({ name: player.renderer.engine, reason: player.renderer.reason });

let loaded: Program | undefined;

/** Shows the current program from frame `time`, with no glimpse of another program or frame. */
export function loadAt(time: number): void {
  loaded = program.value;
  void player.load(loaded, time);
}

export function startPlayback(): void {
  program.subscribe((next) => next !== loaded && loadAt(player.t));
  effect(() => {
    player.speed = speed.value;
    player.loop = loop.value;
  });
}

export function togglePlay(): void {
  if (running.value) player.pause();
  else player.play();
}

/** Pauses on frame `time`. */
export function goTo(time: number): void {
  player.pause();
  player.seek(time);
}

export function stepFrames(count: number): void {
  if (!animated.value) return;
  const time = t.value + count;
  goTo(loop.value ? (time + FRAME_COUNT) % FRAME_COUNT : Math.min(Math.max(time, 0), FRAME_COUNT - 1));
}

/** Pauses, and returns a function that puts play back as it was. */
export function suspendPlayback(): () => void {
  const wasRunning = running.peek();
  if (wasRunning) player.pause();
  return () => {
    if (wasRunning) player.play();
  };
}
