import { bindFramebufferInfo, createFramebufferInfo, type FramebufferInfo } from 'twgl.js';
import type { Context } from './context';

/** A square RGBA8 texture to draw on, and to read without a stall. */
export class Target {
  readonly framebuffer: FramebufferInfo;
  private transfer?: WebGLBuffer;

  constructor(
    private readonly context: Context,
    private readonly size: number,
  ) {
    const { gl } = context;
    const colour = { internalFormat: gl.RGBA8, minMag: gl.NEAREST, wrap: gl.CLAMP_TO_EDGE };
    this.framebuffer = createFramebufferInfo(gl, [colour], size, size);
  }

  get texture(): WebGLTexture {
    return this.framebuffer.attachments[0];
  }

  /** The pixels, top row first, once the GPU has got to them. One read at a time. */
  async read(): Promise<Uint8ClampedArray<ArrayBuffer>> {
    this.startRead();
    await this.context.finished();
    return this.collect();
  }

  /** Queues a copy of the pixels into a buffer. */
  startRead(): void {
    const { gl } = this.context;
    this.transfer ??= gl.createBuffer();
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, this.transfer);
    gl.bufferData(gl.PIXEL_PACK_BUFFER, this.size * this.size * 4, gl.STREAM_READ);
    bindFramebufferInfo(gl, this.framebuffer);
    gl.readPixels(0, 0, this.size, this.size, gl.RGBA, gl.UNSIGNED_BYTE, 0);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
  }

  /** What `startRead` copied, top row first. It blocks unless the GPU has finished. */
  collect(): Uint8ClampedArray<ArrayBuffer> {
    const { gl } = this.context;
    const stride = this.size * 4;
    const upward = new Uint8Array(this.size * stride);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, this.transfer ?? null);
    gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, upward);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
    // A context lost just now would have left zeros, which must not pass for pixels.
    this.context.check();
    const pixels = new Uint8ClampedArray(upward.length);
    for (let start = 0; start < upward.length; start += stride) {
      pixels.set(upward.subarray(start, start + stride), upward.length - stride - start);
    }
    return pixels;
  }
}
