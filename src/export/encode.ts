import type { Program } from '../language/program';
import { createFilm, type Film, type FilmOptions, framesOf } from './film';
import { encodeGif } from './gif/gif';
import type { Bytes } from './picture';
import type { ExportPlan } from './plan';
import { encodeApng } from './png/apng';
import { encodeCellsAsPng } from './png/png';
import { encodeCellsAsPpm, encodeRgba } from './raw';

/** An export, with the means that depend on where it runs: a browser has WebCodecs, and the command has ffmpeg. */
export interface Job extends FilmOptions {
  readonly program: Program;
  readonly plan: ExportPlan;
  encodeVideo(film: Film): Promise<Bytes>;
}

export function filmOf(job: Job): Film {
  return createFilm(job.program, job.plan, job);
}

/** The file, piece by piece. PNG and PPM give one piece for each shot, and each is a file of its own. */
export async function* encode(job: Job, film: Film = filmOf(job)): AsyncGenerator<Bytes> {
  const { grid, program } = film;
  switch (job.plan.format) {
    case 'png':
      for await (const { cells } of framesOf(film)) yield await encodeCellsAsPng(cells, grid, program.source);
      break;
    case 'ppm':
      for await (const { cells } of framesOf(film)) yield encodeCellsAsPpm(cells, grid);
      break;
    case 'rgba':
      for await (const { cells } of framesOf(film)) yield encodeRgba(cells, grid);
      break;
    case 'apng':
      yield* encodeApng(film);
      break;
    case 'gif':
      yield* encodeGif(film);
      break;
    case 'video':
      yield await job.encodeVideo(film);
  }
  job.signal?.throwIfAborted();
}
