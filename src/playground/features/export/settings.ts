import type { ExportOptions } from '../../../export';
import type { Layout, Look } from '../../../render/looks/names';

export type Format = 'png' | 'apng' | 'gif' | 'video';

/** A scale; a size in pixels, such as "1920x1080"; or "other", for the width and height that were typed. */
export type SizeChoice = string;

/** What the dialog's fields hold. A number is NaN while its field is empty. */
export interface Settings {
  readonly format: Format;
  /** An animated image is far heavier than a still of the same size, so each kind of file keeps its own. */
  readonly sizes: Readonly<Record<Kind, SizeChoice>>;
  readonly width: number;
  readonly height: number;
  readonly layout: Layout;
  readonly look: Look;
  readonly first: number;
  readonly last: number;
  readonly speed: number;
  readonly step: number;
  readonly colours: number;
  readonly dither: boolean;
  readonly megabytes: number;
}

type Kind = 'still' | 'animation' | 'video';

export const KINDS: Record<Format, Kind> = { png: 'still', apng: 'animation', gif: 'animation', video: 'video' };

export const DEFAULT_SETTINGS: Settings = {
  format: 'png',
  sizes: { still: '4', animation: '1', video: '2' },
  width: 1600,
  height: 900,
  layout: 'fill',
  look: 'crisp',
  first: 0,
  last: 255,
  speed: 1,
  step: 1,
  colours: 256,
  dither: false,
  megabytes: Number.NaN,
};

export function sizeOf({ sizes, format }: Settings): SizeChoice {
  return sizes[KINDS[format]];
}

export function isScale(size: SizeChoice): boolean {
  return /^\d+$/.test(size);
}

/** Only what the dialog shows for the format counts. `t` is the frame on the stage. */
export function optionsOf(settings: Settings, animated: boolean, t: number): ExportOptions {
  const { format, layout, look, first, last, speed, step, colours, dither, megabytes } = settings;
  const size = sizeOf(settings);
  const [width, height] = size === 'other' ? [settings.width, settings.height] : size.split('x').map(Number);
  return {
    format,
    look,
    ...(isScale(size) ? { scale: Number(size) } : { size: [width, height], layout }),
    ...(format !== 'png' && animated ? { frames: [first, last], speed, step } : { t }),
    ...(format === 'gif' && { colours, dither }),
    ...(!Number.isNaN(megabytes) && { maxSize: Math.round(megabytes * 1e6) }),
  };
}
