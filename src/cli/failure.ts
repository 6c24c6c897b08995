import { getSystemErrorMap } from 'node:util';
import { RunError } from '../guests/run-error';
import { SourceError } from '../language/source-error';
import { excerpt, printable } from './excerpt';

/** The program erred or halted. */
export const EXIT_STOPPED = 1;
/** Bad usage, unreadable text, or a file that cannot be written. */
export const EXIT_REFUSED = 2;

/** Text, with the name that messages call it by. */
export interface NamedText {
  /** Absent for text given on the command line. */
  readonly name?: string;
  readonly text: string;
}

/** Ends the command with a message. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode = EXIT_REFUSED,
    /** Lines to show under the message. They must be printable already. */
    readonly details: readonly string[] = [],
  ) {
    super(message);
  }
}

/** With an `offset`, the failure shows that line of the text, and a caret. */
export function failureIn({ name, text }: NamedText, message: string, exitCode: number, offset?: number): Failure {
  return new Failure(
    name ? `${name}: ${message}` : message,
    exitCode,
    offset === undefined ? [] : excerpt(text, offset),
  );
}

/** Runs `action`, and points out in the text any fault that it finds there. */
export async function blaming<Result>(input: NamedText, action: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await action();
  } catch (error) {
    if (error instanceof RunError) throw failureIn(input, error.message, EXIT_STOPPED, error.offset);
    if (!(error instanceof SourceError)) throw error;
    const hasPlace = error.message.startsWith(`Line ${error.line},`);
    throw Object.assign(failureIn(input, error.message, EXIT_REFUSED, hasPlace ? error.offset : undefined), {
      cause: error,
    });
  }
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The system's own words, such as "permission denied", without the call and path that Node adds. */
export function systemReason(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return errorCode(error) === 'EISDIR' ? 'it is a folder' : (getSystemErrorMap().get(errno)?.[1] ?? message);
}

export function warn(message: string, details: readonly string[] = []): void {
  process.stderr.write([`fxyt: ${printable(message)}`, ...details, ''].join('\n'));
}
