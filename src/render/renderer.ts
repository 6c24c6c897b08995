import { checkCoordinate } from '../language/limits';
import { checkProgram, type Program } from '../language/program';
import type { Canvas } from './canvas';
import { pictureOnCpu, renderFrameInBackground } from './cpu/background';
import { canCompile } from './cpu/painters';
import { DirectSurface } from './direct-surface';
import { EngineChoice } from './engine-choice';
import type { Frame } from './frame';
import { type DeviceWatcher, device } from './gpu/device';
import type { ProgramShader } from './gpu/program-shader';
import { Picture, type PictureSink } from './picture';
import type { Engine, ShownFrame } from './shown-frame';
import { recordOutcome } from './stops';
import { Surface } from './surface';

export type { Engine, ShownFrame };

export interface Renderer {
  /** What draws now. */
  readonly engine: Engine;
  /** Why that engine draws, as a sentence for people. */
  readonly reason: string;
  /** Settles once the best engine is ready, or a later load replaces this one. `draw` works at once. */
  load(program: Program): Promise<void>;
  /** Shows the frame as soon as it is made, never waiting for the GPU. A newer call replaces one not yet begun. */
  draw(t: number): void;
  /** The pixels that the current engine made. */
  read(t: number): Promise<Frame>;
  dispose(): void;
}

export interface RendererOptions {
  /** Called when a frame reaches the canvas. Just after a `load`, it may be the last one of the program before. */
  onFrame?(frame: ShownFrame): void;
  /** Called when `engine` or `reason` changes. */
  onEngine?(engine: Engine, reason: string): void;
  /** Milliseconds that a program must stay loaded before its shader is compiled. Editors want a few hundred. */
  compileDelay?: number;
  /**
   * Sends the GPU's frames straight to the screen, at the device pixels that the canvas covers. The renderer then
   * sets the canvas's `width` and `height`, and the canvas may have no 2D context to give.
   */
  direct?: boolean;
}

/** Draws programs on `canvas`, stretched to its size with even cells. Unless `direct`, it is given a 2D context. */
export function createRenderer(canvas: Canvas, options: RendererOptions = {}): Renderer {
  const surface = options.direct ? new DirectSurface(canvas) : new Surface(canvas);
  return new SinkRenderer(surface, options, () => surface.dispose());
}

/**
 * A renderer whose pictures go to `sink`, for those who choose, mix or hold them.
 * @internal
 */
export function createSinkRenderer(sink: PictureSink, options: RendererOptions = {}): Renderer {
  return new SinkRenderer(sink, options);
}

/** A frame to draw. Without a program it is of whichever is loaded when its turn comes. */
interface Request {
  readonly t: number;
  readonly program?: Program;
}

class SinkRenderer implements Renderer {
  private readonly choice: EngineChoice;
  private readonly watcher: DeviceWatcher = { onLost: () => this.replaceLostPicture() };
  private program?: Program;
  private wanted?: Request;
  private drawing = false;
  private disposed = false;
  /** The last frame shown, if it exists only on the GPU. */
  private perishable?: ShownFrame;
  /** Lets the GPU take over from the CPU's frame in flight, if it can. */
  private overtake?: () => void;

  constructor(
    private readonly sink: PictureSink,
    private readonly options: RendererOptions,
    private readonly onDispose?: () => void,
  ) {
    this.choice = new EngineChoice(() => {
      this.overtake?.();
      options.onEngine?.(this.engine, this.reason);
    });
    device.watchers.add(this.watcher);
  }

  get engine(): Engine {
    return this.choice.shader ? 'gpu' : 'cpu';
  }

  get reason(): string {
    return this.choice.reason;
  }

  load(program: Program): Promise<void> {
    checkProgram(program);
    if (this.disposed) throw new Error('The renderer has been disposed of.');
    this.program = program;
    return this.choice.prepare(program, this.options.compileDelay ?? 0);
  }

  draw(t: number): void {
    checkCoordinate('t', t);
    this.loaded();
    this.request({ t });
  }

  async read(t: number): Promise<Frame> {
    checkCoordinate('t', t);
    const program = this.loaded();
    return (await this.choice.tryGpu((shader) => shader.render(t))) ?? renderFrameInBackground(program, t);
  }

  dispose(): void {
    this.disposed = true;
    this.wanted = undefined;
    device.watchers.delete(this.watcher);
    this.choice.dispose();
    this.onDispose?.();
  }

  private loaded(): Program {
    if (this.disposed) throw new Error('The renderer has been disposed of.');
    if (!this.program) throw new Error('There is no program to draw: call load() first.');
    return this.program;
  }

  private request(request: Request): void {
    this.wanted = request;
    this.overtake?.();
    if (!this.drawing) void this.drawWanted();
  }

  /** A frame in flight needs no such help: it fails on the GPU, and the CPU makes it. */
  private replaceLostPicture(): void {
    if (this.perishable && !this.drawing) this.request(this.perishable);
  }

  /** One frame is in flight at a time, so a slow engine drops frames instead of queueing them. */
  private async drawWanted(): Promise<void> {
    this.drawing = true;
    try {
      while (this.wanted) {
        // Where the CPU can only interpret, the shader would be ready before the CPU's frame.
        if (!canCompile()) await this.choice.settled;
        if (!this.wanted) return;
        const { t, program = this.loaded() } = this.wanted;
        this.wanted = undefined;
        const onGpu = this.choice.shader?.program === program;
        const fromGpu = onGpu ? await this.choice.tryGpu((shader) => this.makeOnGpu(shader, t)) : undefined;
        const picture = fromGpu ?? (await this.makeOnCpu(program, t));
        if (picture) this.show(picture);
      }
    } finally {
      this.drawing = false;
    }
  }

  private async makeOnGpu(shader: ProgramShader, t: number): Promise<Picture> {
    if (this.sink.takesTextures) return shader.picture(t);
    const { pixels, outcome } = await shader.render(t);
    return new Picture({ program: shader.program, t, outcome, engine: 'gpu' }, pixels);
  }

  /** Gives nothing if a shader is ready first, so that a slow or silent worker holds up no frame that the GPU can make. */
  private makeOnCpu(program: Program, t: number): Promise<Picture | undefined> {
    return new Promise<Picture | undefined>((resolve, reject) => {
      this.overtake = (): void => {
        const { shader } = this.choice;
        if (shader?.program === program) this.wanted ??= { program, t };
        if (shader && this.wanted) resolve(undefined);
      };
      pictureOnCpu(program, t).then(resolve, reject);
    }).finally(() => {
      this.overtake = undefined;
    });
  }

  private show(picture: Picture): void {
    const { frame } = picture;
    recordOutcome(frame.program, frame.t, frame.outcome);
    // A frame that was in flight must leave the canvas alone, as it may have a new renderer by now.
    if (this.disposed) {
      picture.release();
      return;
    }
    this.perishable = picture.pixels ? undefined : frame;
    this.sink.show(picture);
    device.gpu?.queue.endFrame();
    this.options.onFrame?.(frame);
  }
}
