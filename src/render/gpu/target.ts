import { bindFramebufferInfo, createFramebufferInfo, type FramebufferInfo } from 'twgl.js';
import type { Context } from './context';

/** An RGBA8 texture to draw on, and to read without a stall. */
export class Target {
  readonly framebuffer: FramebufferInfo;
  private transfer?: WebGLBuffer;

  constructor(
    private readonly context: Context,
    readonly width: number,
    readonly height = width,
  ) {
    const { gl } = context;
    const colour = { internalFormat: gl.RGBA8, minMag: gl.LINEAR, wrap: gl.CLAMP_TO_EDGE };
    this.framebuffer = createFramebufferInfo(gl, [colour], width, height);
  }

  get texture(): WebGLTexture {
    return this.framebuffer.attachments[0];
  }

  /** `pixels` has its top row first. */
  upload(pixels: Uint8ClampedArray): void {
    const { gl } = this.context;
    gl.bindTexture(gl.TEXTURE_2D, this.texture);
    // Firefox warns against leaving the flip to WebGL.
    gl.texSubImage2D(
      gl.TEXTURE_2D,
      0,
      0,
      0,
      this.width,
      this.height,
      gl.RGBA,
      gl.UNSIGNED_BYTE,
      this.flip(pixels.slice()),
    );
  }

  /** Queues a copy of the pixels into a buffer. */
  startRead(): void {
    const { gl } = this.context;
    this.transfer ??= gl.createBuffer();
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, this.transfer);
    // Given fresh storage each time, Chromium keeps a copy on this side, and collecting needs no round trip.
    gl.bufferData(gl.PIXEL_PACK_BUFFER, this.width * this.height * 4, gl.STREAM_READ);
    bindFramebufferInfo(gl, this.framebuffer);
    gl.readPixels(0, 0, this.width, this.height, gl.RGBA, gl.UNSIGNED_BYTE, 0);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
  }

  /** Puts what `startRead` copied into `pixels`, top row first. It blocks unless the GPU has finished. */
  collect(pixels: Uint8ClampedArray): void {
    const { gl } = this.context;
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, this.transfer ?? null);
    gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, pixels);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
    // A context lost just now would have written nothing, which must not pass for pixels.
    this.context.check();
    this.flip(pixels);
  }

  dispose(): void {
    if (this.context.lost) return;
    const { gl } = this.context;
    gl.deleteFramebuffer(this.framebuffer.framebuffer);
    gl.deleteTexture(this.texture);
    gl.deleteBuffer(this.transfer ?? null);
  }

  private flip(pixels: Uint8ClampedArray): Uint8ClampedArray {
    const stride = this.width * 4;
    const spareRow = new Uint8ClampedArray(stride);
    for (let top = 0, bottom = pixels.length - stride; top < bottom; top += stride, bottom -= stride) {
      spareRow.set(pixels.subarray(top, top + stride));
      pixels.copyWithin(top, bottom, bottom + stride);
      pixels.set(spareRow, bottom);
    }
    return pixels;
  }
}

/** Lends targets of one size, so that there are only ever as many as have been in use at once. */
export class TargetPool {
  private readonly idle: Target[] = [];

  constructor(
    private readonly context: Context,
    private readonly size: number,
  ) {}

  borrow(): Target {
    return this.idle.pop() ?? new Target(this.context, this.size);
  }

  giveBack(target: Target): void {
    this.idle.push(target);
  }
}
