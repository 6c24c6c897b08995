import { neverStops } from '../../compiler/pipeline';
import type { Program } from '../../language/program';
import { compile } from '../../language/reader';
import { SourceError } from '../../language/source-error';
import { scanFrames } from '../../render/cpu/background';

export interface Piece {
  readonly title: string;
  readonly source: string;
  /** Known to run on every frame, so that it need not wait for a check. */
  readonly faultFree?: boolean;
}

export function readPiece({ source }: Piece): Program | SourceError {
  try {
    return compile(source);
  } catch (error) {
    if (error instanceof SourceError) return error;
    throw error;
  }
}

/** The piece's program, if it can be read and no frame errs or halts. Checking first keeps red off the screen. */
export async function audition(piece: Piece, signal: AbortSignal): Promise<Program | undefined> {
  const program = readPiece(piece);
  if (program instanceof SourceError) return undefined;
  if (piece.faultFree || neverStops(program)) return program;
  const failed = new AbortController();
  const ended = AbortSignal.any([signal, failed.signal]);
  await scanFrames(program, (_, { kind }) => kind !== 'ok' && failed.abort(), ended);
  return ended.aborted ? undefined : program;
}
