import { setTimeout as sleep } from 'node:timers/promises';
import type { Picture } from '../export/picture';
import type { Shot } from '../export/timing';
import { SIZE } from '../language/limits';
import { renderFrame } from '../render/cpu/render-frame';
import type { Frame } from '../render/frame';
import { type NamedProgram, stopFailure } from './input';
import { withCleanUp } from './interrupt';
import { print, writeOutput } from './output';
import { currentScreen, drawPicture } from './terminal-picture';

/** The alternate screen, with the cursor hidden. */
const ENTER = '\x1b[?1049h\x1b[?25l';
const LEAVE = '\x1b[0m\x1b[?25h\x1b[?1049l';
const HOME = '\x1b[H';
const CLEAR_RIGHT = '\x1b[K';
const CLEAR_BELOW = '\x1b[J';

/** q, Escape and Ctrl-C. */
const QUIT_KEYS = ['q', 'Q', '\x1b', '\x03'];

export function showPicture(picture: Picture): Promise<void> {
  return print(drawPicture(picture, currentScreen()).join('\n'));
}

/** Plays the frames round and round until a key ends it, and leaves the last one on the screen. */
export async function playInTerminal(input: NamedProgram, shots: readonly Shot[]): Promise<void> {
  const frame = shots.length === 1 ? renderFrame(input.program, shots[0].t) : await animate(input, shots);
  await showPicture(pictureOf(frame));
  if (frame.outcome.kind !== 'ok') throw stopFailure(input, frame.outcome);
}

function pictureOf(frame: Frame): Frame & Picture {
  return { ...frame, width: SIZE, height: SIZE };
}

function animate({ program }: NamedProgram, shots: readonly Shot[]): Promise<Frame> {
  const quit = new AbortController();
  const keyboard = process.stdin.isTTY && process.stdin.readable ? process.stdin : undefined;

  async function play(): Promise<Frame> {
    keyboard?.setRawMode(true).on('data', (key) => QUIT_KEYS.includes(String(key)) && quit.abort());
    process.stdout.write(ENTER);
    let due = performance.now();
    for (let index = 0; ; index = (index + 1) % shots.length) {
      const { t, duration } = shots[index];
      const frame = pictureOf(renderFrame(program, t));
      if (frame.outcome.kind !== 'ok') return frame;
      const screen = currentScreen();
      const caption = `t = ${t}   ${keyboard ? 'q' : 'Ctrl-C'} quits`.slice(0, screen.columns);
      // Clearing to the right of a line that fills the screen would rub out its last character.
      const lines = drawPicture(frame, { ...screen, columns: Math.max(screen.columns - 1, 1) });
      await writeOutput('-', [`${HOME}${lines.join(`${CLEAR_RIGHT}\n`)}${CLEAR_RIGHT}\n${caption}${CLEAR_BELOW}`]);
      // A slow terminal slows the animation, and is never made to catch up.
      due = Math.max(due + duration, performance.now());
      await sleep(due - performance.now(), undefined, { signal: quit.signal }).catch(() => {});
      if (quit.signal.aborted) return frame;
    }
  }

  return withCleanUp(play, () => {
    keyboard?.setRawMode(false).pause();
    process.stdout.write(LEAVE);
  });
}
