import { SIZE } from '../language/limits';
import {
  type Canvas,
  type Context2d,
  checkCanvas,
  context2d,
  createHiddenCanvas,
  isWholeScale,
  setCanvasDefaults,
} from './canvas';
import type { Frame } from './frame';
import type { Picture, PictureSink } from './picture';
import { scalePixels } from './scale-pixels';

let staging: Context2d | undefined;

/** The caller's canvas with a 2D context, which the caller can read and draw on. Every frame comes as pixels. */
export class Surface implements PictureSink {
  readonly takesTextures = false;
  private readonly context: Context2d;
  private pixels?: Frame['pixels'];

  constructor(private readonly canvas: Canvas) {
    checkCanvas(canvas);
    this.context = context2d(canvas);
    setCanvasDefaults(canvas);
    // A 2D canvas is lost with the GPU process, and comes back blank.
    canvas.addEventListener('contextrestored', this.repaint);
  }

  show({ pixels }: Picture): void {
    this.pixels = pixels;
    this.repaint();
  }

  dispose(): void {
    this.canvas.removeEventListener('contextrestored', this.repaint);
    this.pixels = undefined;
  }

  private readonly repaint = (): void => {
    const { width, height } = this.canvas;
    if (!this.pixels || width === 0 || height === 0) return;
    if (isWholeScale(this.canvas) && width * height > SIZE * SIZE) {
      staging ??= context2d(createHiddenCanvas(), { willReadFrequently: true });
      staging.putImageData(new ImageData(this.pixels, SIZE, SIZE), 0, 0);
      // Resizing a canvas resets this, so it is set each time.
      this.context.imageSmoothingEnabled = false;
      this.context.drawImage(staging.canvas, 0, 0, width, height);
    } else {
      this.context.putImageData(scalePixels(this.pixels, width, height), 0, 0);
    }
  };
}
