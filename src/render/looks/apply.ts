import type { Size } from '../canvas';
import type { Frame } from '../frame';
import { device } from '../gpu/device';
import type { Pipeline } from '../gpu/pipeline';
import { Target } from '../gpu/target';
import { Compositor } from './compositor';
import { type Framing, frame } from './framing';
import type { Layout, Look } from './names';

export interface LookOptions extends Size {
  readonly look: Look;
  readonly layout: Layout;
}

/** Kept from one frame of an animation to the next. A call in flight has it out on loan. */
const spareTargets = new WeakMap<Pipeline, Target>();

/** A frame's cells as the visualiser would show them on a screen of that size: RGBA, top row first. Page or worker. */
export async function applyLook(cells: Frame['pixels'], options: LookOptions): Promise<Frame['pixels']> {
  const framing = frame(options.layout, options);
  try {
    return onBlack(await draw(await device.open(), cells, options.look, framing), framing, options);
  } catch (cause) {
    throw new Error(`The ${options.look} look cannot be drawn, because ${(cause as Error).message}.`, { cause });
  }
}

async function draw(gpu: Pipeline, cells: Frame['pixels'], look: Look, framing: Framing): Promise<Frame['pixels']> {
  const compositor = Compositor.of(gpu);
  await compositor.prepare(look);
  const target = borrowTarget(gpu, framing.size);
  const input = gpu.cellTargets.borrow();
  input.upload(cells);
  const { shader, uniforms } = compositor.compose([{ source: input.texture, weight: 1 }], look, framing);
  gpu.draw(shader, uniforms, target);
  gpu.cellTargets.giveBack(input);
  target.startRead();
  await gpu.context.finished();

  const pixels = new Uint8ClampedArray(target.width * target.height * 4);
  target.collect(pixels);
  spareTargets.get(gpu)?.dispose();
  spareTargets.set(gpu, target);
  // Every pass is opaque. A target that the GPU had no memory for is not.
  if (pixels[3] !== 255) throw new Error(`the GPU has too little memory for ${target.width}×${target.height} pixels`);
  return pixels;
}

function borrowTarget(gpu: Pipeline, { width, height }: Size): Target {
  const { gl } = gpu.context;
  const spare = spareTargets.get(gpu);
  spareTargets.delete(gpu);
  if (spare?.width === width && spare.height === height) return spare;
  spare?.dispose();
  const most: number = gl.getParameter(gl.MAX_TEXTURE_SIZE);
  if (Math.max(width, height) > most) throw new Error(`this GPU draws at most ${most} pixels a side`);
  return new Target(gpu.context, width, height);
}

function onBlack(drawn: Frame['pixels'], { box }: Framing, { width, height }: Size): Frame['pixels'] {
  if (box.width === width && box.height === height) return drawn;
  const pixels = new Uint8ClampedArray(width * height * 4);
  const [black] = new Int32Array(Uint8Array.of(0, 0, 0, 255).buffer);
  new Int32Array(pixels.buffer).fill(black);
  const stride = box.width * 4;
  for (let row = 0; row < box.height; row++) {
    pixels.set(drawn.subarray(row * stride, (row + 1) * stride), ((box.top + row) * width + box.left) * 4);
  }
  return pixels;
}
