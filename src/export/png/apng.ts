import { CLEAR } from '../colour-set';
import type { Film } from '../film';
import { type Area, boxOf, type Cells, changedArea, cropCells, cropGrid, type Grid, sum, wholeOf } from '../grid';
import { mapAhead } from '../map-ahead';
import { MAX_COLOURS } from '../options';
import { type Bytes, concatenate, lengthOf } from '../picture';
import { unlessStopped } from '../stop-error';
import { uint16, uint32, writeChunk } from './chunks';
import { delayFraction } from './delay';
import { cheapest, compress, type Method, methodsFor, type Patch, tryMethods } from './methods';
import { compactFormats, type PixelFormat, RGB, RGBA } from './pixel-formats';
import { writeHead } from './png';
import { findHolds, findPalette, type Hold } from './survey';

/** A frame of the file: what changed, and where. */
interface Change extends Patch {
  readonly area: Area;
}

/** A few frames at once keep Node's cores busy. */
const FRAMES_IN_HAND = 3;
/** How many frames follow a choice of method before it is made again. */
const METHOD_LIFE = 64;
const FRAMES_PER_TRIAL = 96;

const DISPOSE_NONE = 0;
const BLEND_SOURCE = 0;
const BLEND_OVER = 1;

/** The animation repeats for ever. */
export async function* encodeApng(film: Film): AsyncGenerator<Bytes> {
  const { grid, program } = film;
  const holds = (await unlessStopped(findHolds(film))) ?? film.shots.map((shot) => ({ ...shot, shots: 1 }));
  const format = (await unlessStopped(chooseFormat(film, holds))) ?? RGB;
  let index = 0;
  let chosen: Promise<Method>;
  const frames = mapAhead(changesOf(film, holds), FRAMES_IN_HAND, async (change) => {
    const { duration } = holds[index];
    // The first frame is drawn over nothing, so its method may not suit the second.
    if (index === 0 || index % METHOD_LIFE === 1) chosen = chooseMethod(change, format);
    index++;
    const method = await chosen;
    return {
      control: frameControl(grid, change.area, duration, method),
      data: await compress(change, method, { hasty: true }),
    };
  });

  let sequence = 0;
  for await (const { control, data } of frames) {
    const head =
      sequence > 0
        ? []
        : [writeHead(grid, format, program.source), writeChunk('acTL', uint32(holds.length), uint32(0))];
    const opening = writeChunk('fcTL', uint32(sequence++), ...control);
    yield concatenate([
      ...head,
      opening,
      sequence === 1 ? writeChunk('IDAT', data) : writeChunk('fdAT', uint32(sequence++), data),
    ]);
  }
  yield writeChunk('IEND');
}

async function* changesOf({ grid, shots, draw, onProgress }: Film, holds: readonly Hold[]): AsyncGenerator<Change> {
  let before: Cells | undefined;
  let done = 0;
  for (const hold of holds) {
    const cells = await draw(hold.t);
    yield changeBetween(before, cells, grid);
    before = cells;
    for (let shot = 0; shot < hold.shots; shot++) onProgress?.(++done, shots.length);
  }
}

function changeBetween(before: Cells | undefined, after: Cells, grid: Grid): Change {
  const area = before ? changedArea(before, after, grid) : wholeOf(grid);
  const crop = (cells: Cells): Cells => cropCells(cells, grid, area);
  return { area, grid: cropGrid(grid, area), cells: crop(after), before: before && crop(before) };
}

async function chooseMethod(patch: Patch, format: PixelFormat): Promise<Method> {
  const methods = methodsFor(format, patch);
  return cheapest(methods, await tryMethods(patch, methods));
}

/** All frames share one format, so each is tried on the first frame and on a few changes from across the rest. */
async function chooseFormat(film: Film, holds: readonly Hold[]): Promise<PixelFormat> {
  const formats = formatsFor(await findPalette(film, holds), holds.length > 1);
  if (formats.length === 1) return formats[0];

  const changeAt = async (index: number): Promise<Change> =>
    changeBetween(
      index > 0 ? await film.draw(holds[index - 1].t) : undefined,
      await film.draw(holds[index].t),
      film.grid,
    );
  const later = holds.length - 1;
  const count = Math.ceil(later / FRAMES_PER_TRIAL);
  const trials = [{ change: await changeAt(0), weight: 1 }];
  for (let trial = 0; trial < count; trial++) {
    trials.push({ change: await changeAt(1 + Math.floor(((trial + 0.5) * later) / count)), weight: later / count });
  }
  const costOf = async (format: PixelFormat): Promise<number> => {
    const sizes = await Promise.all(trials.map(({ change }) => tryMethods(change, methodsFor(format, change))));
    return lengthOf(format.tables) + sum(sizes.map((each, index) => Math.min(...each) * trials[index].weight));
  };
  return cheapest(formats, await Promise.all(formats.map(costOf)));
}

function formatsFor(palette: Cells | undefined, isAnimated: boolean): PixelFormat[] {
  if (!palette) return [RGB, RGBA];
  if (!isAnimated) return compactFormats(palette);
  // A full palette has no entry left for gaps, which may be worth more than it is.
  if (palette.length === MAX_COLOURS) return [...compactFormats(palette), RGBA];
  return compactFormats(Int32Array.of(CLEAR, ...palette));
}

function frameControl(grid: Grid, area: Area, duration: number, { minGap }: Method): Uint8Array[] {
  const { x, y, width, height } = boxOf(grid, area);
  const operations = Uint8Array.of(DISPOSE_NONE, minGap ? BLEND_OVER : BLEND_SOURCE);
  return [...[width, height, x, y].map(uint32), ...delayFraction(duration).map(uint16), operations];
}
