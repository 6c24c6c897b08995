import type { Comment } from './comments';
import { columnsOf, WIDTH, wrap } from './fit';

export interface Line {
  text: string;
  /** The indexes of the commands that it stands for. */
  commands: number[];
}

export function plain(text: string): Line {
  return { text, commands: [] };
}

export function commentLines(comments: readonly Pick<Comment, 'text'>[], indent: string): Line[] {
  const prefix = `${indent}// `;
  return comments.flatMap(({ text }) => wrap(text, WIDTH - prefix.length).map((line) => plain(prefix + line)));
}

/** Comments go above their lines. One that trailed its commands trails too, if it speaks of one line and fits. */
export function withComments(lines: readonly Line[], comments: readonly Comment[], indent: string): Line[] {
  const [first, ...rest] = lines;
  const last = comments.at(-1);
  const text = `${first?.text} // ${last?.text}`;
  const isWhole = rest.length === 0 || first.text.endsWith('{');
  if (!first || !last?.trails || !isWhole || columnsOf(text) > WIDTH)
    return [...commentLines(comments, indent), ...lines];
  return [...commentLines(comments.slice(0, -1), indent), { ...first, text }, ...rest];
}

/** Short enough to take in at a glance. */
const JOINED_WIDTH = 56;

/** Writes `let a = 0` and `let b = 0` as `let a = 0, b = 0`. */
export function joinDeclarations(lines: readonly Line[]): Line[] {
  const joined: Line[] = [];
  for (const line of lines) {
    const previous = joined.at(-1);
    const [keyword] = line.text.match(/^ *let /) ?? [];
    const text = `${previous?.text}, ${line.text.slice(keyword?.length)}`;
    if (keyword && previous?.text.startsWith(keyword) && !text.includes('//') && text.length <= JOINED_WIDTH) {
      joined[joined.length - 1] = { text, commands: [...previous.commands, ...line.commands] };
    } else joined.push(line);
  }
  return joined;
}

/** Gives each command that no line stands for, such as a swap or the start of a number, to the line that it serves. */
export function shareOutCommands(lines: readonly Line[], count: number): void {
  const owners = new Map<number, Line>();
  for (const line of lines) for (const index of line.commands) if (!owners.has(index)) owners.set(index, line);
  let owner = lines.findLast(({ text }) => text.startsWith('return '));
  for (let index = count - 1; index >= 0; index--) {
    owner = owners.get(index) ?? owner;
    owner?.commands.push(index);
  }
  for (const line of lines) {
    line.commands = [...new Set(line.commands)].filter((index) => index < count).sort((a, b) => a - b);
  }
}
