import type { ProgramInfo } from 'twgl.js';
import { SIZE } from '../../language/limits';
import { link } from '../gpu/link';
import type { Pipeline, Uniforms } from '../gpu/pipeline';
import { Target } from '../gpu/target';
import type { Framing } from './framing';
import type { Look } from './names';
import { RECIPES, type Run, type Step } from './recipes';
import { type ShaderName, shaderSource } from './shaders';

/** One of the pictures that are mixed. The weights need not add up to 1. */
export interface Layer<Source> {
  readonly source: Source;
  readonly weight: number;
}

/** A last pass, for the caller to draw at the framing's size. */
export interface Pass {
  readonly shader: ProgramInfo;
  readonly uniforms: Uniforms;
}

const compositors = new WeakMap<Pipeline, Compositor>();

/** Mixes pictures, gives them a look and lays them out, all on the GPU. It ends with its context. */
export class Compositor {
  private readonly linking = new Map<ShaderName, Promise<unknown>>();
  private readonly shaders = new Map<ShaderName, ProgramInfo>();
  /** Square targets by their side. Each pass of a frame takes the next of its size. */
  private readonly squares = new Map<number, Target[]>();
  private tile?: Target;

  static of(gpu: Pipeline): Compositor {
    const compositor = compositors.get(gpu) ?? new Compositor(gpu);
    compositors.set(gpu, compositor);
    return compositor;
  }

  private constructor(private readonly gpu: Pipeline) {}

  /** Links the shaders that `look` needs. */
  async prepare(look: Look): Promise<void> {
    const linkOnce = (name: ShaderName): Promise<unknown> => {
      const linking =
        this.linking.get(name) ??
        link(this.gpu.context, shaderSource(name)).then((shader) => this.shaders.set(name, shader));
      this.linking.set(name, linking);
      return linking;
    };
    await Promise.all(shadersFor(look).map(linkOnce));
  }

  isReady(look: Look): boolean {
    return shadersFor(look).every((name) => this.shaders.has(name));
  }

  /** The pass must be drawn before the next call, which reuses its textures. */
  compose(layers: readonly Layer<WebGLTexture>[], look: Look, framing: Framing, swell = 0): Pass {
    const run = this.startFrame();
    const mixed = layers.reduce((under, over) => {
      const weight = under.weight + over.weight;
      return { source: run('mix', { under: under.source, over: over.source, opacity: over.weight / weight }), weight };
    });
    const last = RECIPES[look].follow(run, mixed.source, { swell, detail: framing.cellSize[0] });
    const { shader, uniforms } = framing.mirrored ? this.drawTile(last, framing) : last;
    return {
      shader: this.linked(shader),
      uniforms: { ...uniforms, corner: framing.corner, cellSize: framing.cellSize },
    };
  }

  private startFrame(): Run {
    const taken = new Map<number, number>();
    return (shader, uniforms, side = SIZE) => {
      const index = taken.get(side) ?? 0;
      taken.set(side, index + 1);
      const targets = this.squares.get(side) ?? [];
      this.squares.set(side, targets);
      targets[index] ??= new Target(this.gpu.context, side);
      return this.cover(targets[index], { shader, uniforms });
    };
  }

  /** The look is drawn once, however many copies there are. */
  private drawTile(look: Step, { cellSize }: Framing): Step {
    const [width, height] = cellSize.map((pixels) => pixels * SIZE);
    if (this.tile?.width !== width || this.tile.height !== height) {
      this.tile?.dispose();
      this.tile = new Target(this.gpu.context, width, height);
    }
    return { shader: 'tile', uniforms: { tile: this.cover(this.tile, look) } };
  }

  private cover(target: Target, { shader, uniforms }: Step): WebGLTexture {
    const cellSize = [target.width / SIZE, target.height / SIZE];
    this.gpu.draw(this.linked(shader), { ...uniforms, corner: [0, 0], cellSize }, target);
    return target.texture;
  }

  private linked(name: ShaderName): ProgramInfo {
    const shader = this.shaders.get(name);
    if (!shader) throw new Error(`The shader "${name}" is not linked: prepare its look first.`);
    return shader;
  }
}

function shadersFor(look: Look): ShaderName[] {
  return ['mix', 'tile', ...RECIPES[look].shaders];
}
