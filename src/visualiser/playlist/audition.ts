import type { Program } from '../../language/program';
import { compile } from '../../language/reader';
import { SourceError } from '../../language/source-error';
import { checkFrameInBackground } from '../../render/cpu/background';
import { firstStop } from '../../render/stops';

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
  if (piece.faultFree) return program;
  const outcome = await firstStop(program, checkFrameInBackground, { signal });
  return outcome?.kind === 'ok' ? program : undefined;
}
