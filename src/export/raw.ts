import { type Bytes, enlarge, type Picture, wordsOf } from './picture';

export function encodeRgba(picture: Picture, scale: number): Bytes {
  const words = wordsOf(picture);
  return new Uint8Array(enlarge(words, picture.width, scale, new Int32Array(words.length * scale ** 2)).buffer);
}

/** Binary PPM (P6). */
export function encodePpm(picture: Picture, scale = 1): Bytes {
  const header = new TextEncoder().encode(`P6\n${picture.width * scale} ${picture.height * scale}\n255\n`);
  const rgba = scale === 1 ? picture.pixels : encodeRgba(picture, scale);
  const file = new Uint8Array(header.length + (rgba.length / 4) * 3);
  file.set(header);
  for (let from = 0, to = header.length; from < rgba.length; from += 4, to += 3) {
    file[to] = rgba[from];
    file[to + 1] = rgba[from + 1];
    file[to + 2] = rgba[from + 2];
  }
  return file;
}
