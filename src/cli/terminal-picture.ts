import type { Picture } from '../export/picture';
import type { Colour } from '../language/outcome';

export interface Screen {
  readonly columns: number;
  readonly rows: number;
  /** Without it, the terminal has the usual 256 colours. */
  readonly trueColour: boolean;
}

/** The levels of each channel in the 256-colour palette's 6×6×6 cube. */
const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];
const CUBE_START = 16;

/** The room on standard output's terminal, less two lines for a caption and the prompt. */
export function currentScreen(): Screen {
  const { columns, rows } = process.stdout;
  const trueColour = /^(truecolor|24bit)$/.test(process.env.COLORTERM ?? '') || process.stdout.getColorDepth() === 24;
  return { columns: columns || 80, rows: Math.max((rows || 24) - 2, 1), trueColour };
}

/** Lines of half blocks, each character showing two pixels. A picture too large for the screen is shrunk. */
export function drawPicture(picture: Picture, { columns, rows, trueColour }: Screen): string[] {
  const shrink = Math.max(picture.width / columns, picture.height / (rows * 2), 1);
  const width = Math.max(Math.round(picture.width / shrink), 1);
  const height = Math.max(Math.round(picture.height / shrink), 1);
  const colourAt = (x: number, y: number): string => {
    const colour = average(picture, share(x, width, picture.width), share(y, height, picture.height));
    return trueColour ? `2;${colour.join(';')}` : `5;${nearestInCube(colour)}`;
  };

  return Array.from({ length: Math.ceil(height / 2) }, (_, row) => {
    let line = '';
    let previous = '';
    for (let x = 0; x < width; x++) {
      const lower = 2 * row + 1 < height ? `;48;${colourAt(x, 2 * row + 1)}` : '';
      const style = `\x1b[38;${colourAt(x, 2 * row)}${lower}m`;
      line += style === previous ? '▀' : `${style}▀`;
      previous = style;
    }
    return `${line}\x1b[0m`;
  });
}

type Span = [start: number, end: number];

/** The pixels that fall to part `index` of `parts`. */
function share(index: number, parts: number, length: number): Span {
  return [Math.floor((index * length) / parts), Math.floor(((index + 1) * length) / parts)];
}

/** Averaging keeps fine patterns from turning into false ones. */
function average({ width, pixels }: Picture, [left, right]: Span, [top, bottom]: Span): Colour {
  const sums: Colour = [0, 0, 0];
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) {
      for (let channel = 0; channel < 3; channel++) sums[channel] += pixels[(y * width + x) * 4 + channel];
    }
  }
  return sums.map((sum) => Math.round(sum / ((right - left) * (bottom - top)))) as Colour;
}

function nearestInCube(colour: Colour): number {
  const stepOf = (value: number): number =>
    CUBE_LEVELS.findIndex((level, step) => step === 5 || value <= (level + CUBE_LEVELS[step + 1]) / 2);
  return CUBE_START + colour.reduce((index, value) => index * 6 + stepOf(value), 0);
}
