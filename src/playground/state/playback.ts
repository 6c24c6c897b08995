import { batch, computed, effect, signal, untracked } from '@preact/signals';
import { FRAME_COUNT } from '../../language/limits';
import type { Stop } from '../../language/outcome';
import type { Program } from '../../language/program';
import { Player } from '../../render/player';
import type { Engine, ShownFrame } from '../../render/renderer';
import { createHiddenCanvas } from '../../render/surface';
import { animated, program } from './work';

/** Long enough that no shader is compiled for a half-typed program. */
const COMPILE_DELAY = 250;

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 8];

export const t = signal(0);
export const speed = signal(1);
export const loop = signal(true);
/** Whether frames are going by: play is on, and nothing holds it. */
export const running = signal(false);

/** The player draws here, out of sight, so that the page can choose which frames to show. */
export const backCanvas = createHiddenCanvas();
/** What `backCanvas` holds. */
export const drawn = signal<ShownFrame | undefined>(undefined);

/** Why the frame in hand stops, if it does. */
export const stop = signal<{ program: Program; outcome: Stop } | undefined>(undefined);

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
      running.value = player.playing && animated.peek() && !stop.peek();
    });
  },
});

export const engine = signal({ name: player.renderer.engine, reason: player.renderer.reason });

export function startPlayback(): void {
  effect(() => {
    const next = program.value;
    untracked(() => void player.load(next));
  });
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
