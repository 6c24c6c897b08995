import { bindFramebufferInfo, createFramebufferInfo, type FramebufferInfo } from 'twgl.js';
import type { Context } from './context';

/** A square RGBA8 texture to draw on, and to read without a stall. */
export class Target {
  readonly framebuffer: FramebufferInfo;
  private transfer?: WebGLBuffer;
  private readonly spareRow: Uint8ClampedArray;

  constructor(
    private readonly context: Context,
    private readonly size: number,
  ) {
    const { gl } = context;
    const colour = { internalFormat: gl.RGBA8, minMag: gl.NEAREST, wrap: gl.CLAMP_TO_EDGE };
    this.framebuffer = createFramebufferInfo(gl, [colour], size, size);
    this.spareRow = new Uint8ClampedArray(size * 4);
  }

  get texture(): WebGLTexture {
    return this.framebuffer.attachments[0];
  }

  /** Queues a copy of the pixels into a buffer. */
  startRead(): void {
    const { gl } = this.context;
    this.transfer ??= gl.createBuffer();
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, this.transfer);
    // Given fresh storage each time, Chromium keeps a copy on this side, and collecting needs no round trip.
    gl.bufferData(gl.PIXEL_PACK_BUFFER, this.size * this.size * 4, gl.STREAM_READ);
    bindFramebufferInfo(gl, this.framebuffer);
    gl.readPixels(0, 0, this.size, this.size, gl.RGBA, gl.UNSIGNED_BYTE, 0);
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

  private flip(pixels: Uint8ClampedArray): void {
    const stride = this.spareRow.length;
    for (let top = 0, bottom = pixels.length - stride; top < bottom; top += stride, bottom -= stride) {
      this.spareRow.set(pixels.subarray(top, top + stride));
      pixels.copyWithin(top, bottom, bottom + stride);
      pixels.set(this.spareRow, bottom);
    }
  }
}
