import { doubtCode, doubtLink } from './pasted/doubts';
import type { Doubt } from './pasted/fixes';
import type { Program } from './program';
import { findProgram } from './reader';
import { locate, type Place } from './source-error';
import { contentOf } from './text';

/** Something in a legal text that is probably not what its author meant. */
export interface SourceWarning extends Doubt, Place {}

export interface SourceReading {
  readonly program: Program;
  readonly warnings: readonly SourceWarning[];
  /** The code and its comments, without the quotes, fences or prose round them. For a link, the code that it holds. */
  readonly body: string;
  /** Present if the text is a link. `query` holds its settings, such as `t=40`. */
  readonly link?: { readonly query: string };
}

/** As `compile`, with what else the reader learnt from the text. */
export function readSource(text: string): SourceReading {
  const { program, code, link } = findProgram(text);
  const warnings = (link ? doubtLink(link) : doubtCode(code, program)).map((doubt) => {
    const { line, column } = locate(text, doubt.offset);
    return { ...doubt, line, column, message: `Line ${line}, column ${column}: ${doubt.message}` };
  });
  if (link) return { program, warnings, body: program.code, link: { query: link.query } };
  return { program, warnings, body: contentOf(code) };
}
