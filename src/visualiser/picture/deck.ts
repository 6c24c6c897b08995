import type { Program } from '../../language/program';
import { Player } from '../../render/player';
import type { ShownFrame } from '../../render/renderer';
import { createHiddenCanvas } from '../../render/surface';

/** A player that draws out of sight. */
export class Deck {
  readonly canvas = createHiddenCanvas();
  readonly player = new Player(this.canvas, { onFrame: (frame) => this.receive(frame) });
  /** What the canvas holds, once the loaded program has reached it. */
  frame?: ShownFrame;
  /** Settles when the shader is compiled and a frame is drawn, or a later load replaces this one. */
  ready: Promise<unknown> = Promise.resolve();

  private program?: Program;
  private settleDrawn?: () => void;

  constructor(private readonly onFrame: (deck: Deck) => void) {}

  /** Does nothing if `program` is loaded already. */
  load(program: Program, t: number): void {
    if (program === this.program) return;
    this.settleDrawn?.();
    this.program = program;
    this.frame = undefined;
    const drawn = new Promise<void>((resolve) => {
      this.settleDrawn = resolve;
    });
    this.ready = Promise.all([this.player.load(program, t), drawn]);
  }

  private receive(frame: ShownFrame): void {
    if (frame.program !== this.program) return;
    this.frame = frame;
    this.settleDrawn?.();
    this.onFrame(this);
  }
}
