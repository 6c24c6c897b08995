import { DirectSurface } from '../../render/direct-surface';
import { device } from '../../render/gpu/device';
import type { Pipeline } from '../../render/gpu/pipeline';
import { Queue } from '../../render/gpu/queue';
import { Compositor, type Layer } from '../../render/looks/compositor';
import type { Framing } from '../../render/looks/framing';
import type { Look } from '../../render/looks/names';
import { paintPlainly } from '../../render/looks/plain';
import type { Picture } from '../../render/picture';

export interface Scene {
  readonly layers: readonly Layer<Picture>[];
  /** How far music has raised the glow, from 0 to 1. */
  readonly swell: number;
}

/** The GPU, with the last look asked for whose shaders are ready. */
interface Rig {
  readonly gpu: Pipeline;
  readonly look: Look;
  /** Of these paints alone. A slow program keeps the shared queue full, and must not keep its own frames unseen. */
  readonly queue: Queue;
}

/** Puts scenes on a canvas: with the compositor where there is a GPU, and plainly where there is none. */
export class Painter {
  private readonly surface: DirectSurface;
  private readonly watcher = { onLost: () => this.onStale(), onRestored: () => void this.prepare() };
  private wanted: Look = 'crisp';
  private lastRig?: Rig;

  /** `onStale` asks for a paint. `onPlain` tells why `look` has to make do with plain smoothing. */
  constructor(
    canvas: HTMLCanvasElement,
    private readonly onStale: () => void,
    private readonly onPlain: (look: Look, cause: string) => void,
  ) {
    this.surface = new DirectSurface(canvas, onStale);
    device.watchers.add(this.watcher);
  }

  /** The look that a paint would have now. */
  get look(): Look {
    return this.rig?.look ?? (this.wanted === 'crisp' ? 'crisp' : 'smooth');
  }

  get takesTextures(): boolean {
    return this.rig !== undefined;
  }

  get busy(): boolean {
    return this.rig?.queue.full ?? false;
  }

  setLook(look: Look): void {
    this.wanted = look;
    this.onStale();
    void this.prepare();
  }

  /** False if the pictures have ended with their context, in which case the CPU is making them again. */
  paint({ layers, swell }: Scene, framing: Framing): boolean {
    const { rig, surface } = this;
    if (!rig) {
      const pixels = sourcesOf(layers, (picture) => picture.pixels);
      const smooth = this.look !== 'crisp';
      if (pixels.length > 0) surface.show2d((context) => paintPlainly(context, pixels, smooth, framing), framing.size);
      return pixels.length > 0;
    }
    const textures = sourcesOf(layers, (picture) => picture.texture(rig.gpu));
    if (textures.length === 0) return false;
    const { shader, uniforms } = Compositor.of(rig.gpu).compose(textures, rig.look, framing, swell);
    surface.showPass(rig.gpu, shader, uniforms, framing.size);
    rig.queue.noteDraw();
    rig.queue.endFrame();
    return true;
  }

  dispose(): void {
    this.surface.dispose();
    device.watchers.delete(this.watcher);
  }

  private get rig(): Rig | undefined {
    return this.lastRig?.gpu === device.gpu ? this.lastRig : undefined;
  }

  private async prepare(): Promise<void> {
    const look = this.wanted;
    try {
      const gpu = await device.open();
      await Compositor.of(gpu).prepare(look);
      if (look !== this.wanted) return;
      this.lastRig = { gpu, look, queue: this.rig?.queue ?? new Queue(gpu.context) };
      this.onStale();
    } catch (error) {
      // A lost context is on its way back.
      if (look === this.wanted && look !== this.look && !device.lost) this.onPlain(look, (error as Error).message);
    }
  }
}

function sourcesOf<Source>(layers: Scene['layers'], take: (picture: Picture) => Source | undefined): Layer<Source>[] {
  return layers.flatMap(({ source: picture, weight }) => {
    const source = take(picture);
    return source ? [{ source, weight }] : [];
  });
}
