export type CommandKind = 'input' | 'number' | 'arithmetic' | 'comparison' | 'bitwise' | 'stack' | 'loop' | 'control';

export interface Command {
  readonly symbol: string;
  /** The character that stands for the command in a link. */
  readonly linkLetter: string;
  readonly kind: CommandKind;
  readonly name: string;
  /** How many values the command takes off the stack. */
  readonly needs: number;
  /** How many values it puts back. */
  readonly gives: number;
  /** The stack before and after, top at the right. */
  readonly effect: string;
  readonly help: string;
}

type Row = [symbol: string, linkLetter: string, kind: CommandKind, name: string, effect: string, help: string];

const digitRows = [...'0123456789'].map(
  (digit): Row => [
    digit,
    digit,
    'number',
    `digit ${digit}`,
    `b → 10b+${digit}`,
    `Multiply the top value by 10 and add ${digit}.`,
  ],
);

// biome-ignore format: one command per line reads as a table
const rows: Row[] = [
  ['X', 'X', 'input', 'column', '→ x', 'Push the column: 0 at the left, 255 at the right.'],
  ['Y', 'Y', 'input', 'row', '→ y', 'Push the row: 0 at the bottom, 255 at the top.'],
  ['T', 'T', 'input', 'time', '→ t', 'Push the frame number, 0 to 255. A program with T is animated.'],
  ['N', 'N', 'number', 'new number', '→ 0', 'Push 0. Digits after it build a number: N42 pushes 42.'],
  ...digitRows,
  ['+', 's', 'arithmetic', 'add', 'a b → a+b', 'Add the top two values.'],
  ['-', 'd', 'arithmetic', 'subtract', 'a b → a−b', 'Subtract the top value from the one under it.'],
  ['*', 'p', 'arithmetic', 'multiply', 'a b → a×b', 'Multiply the top two values.'],
  ['/', 'q', 'arithmetic', 'divide', 'a b → a/b', 'Divide by the top value, rounding toward zero.'],
  ['%', 'r', 'arithmetic', 'remainder', 'a b → a%b', 'Take the remainder by the top value. It is never negative.'],
  ['=', 'e', 'comparison', 'equal', 'a b → a=b', 'Give 1 if the top two values are equal, else 0.'],
  ['<', 'l', 'comparison', 'less', 'a b → a<b', 'Give 1 if a is less than b, else 0.'],
  ['>', 'g', 'comparison', 'greater', 'a b → a>b', 'Give 1 if a is greater than b, else 0.'],
  ['!', 'i', 'comparison', 'not', 'b → !b', 'Give 1 if the top value is 0, else 0.'],
  ['^', 'x', 'bitwise', 'xor', 'a b → a^b', 'Keep the bits that are set in just one of the top two values.'],
  ['&', 'a', 'bitwise', 'and', 'a b → a&b', 'Keep the bits that are set in both of the top two values.'],
  ['|', 'o', 'bitwise', 'or', 'a b → a|b', 'Keep the bits that are set in either of the top two values.'],
  ['C', 'C', 'arithmetic', 'clamp', 'b → clamp(b)', 'Bring the top value into the range 0 to 255.'],
  ['D', 'D', 'stack', 'duplicate', 'b → b b', 'Copy the top value.'],
  ['P', 'P', 'stack', 'drop', 'b →', 'Discard the top value.'],
  ['S', 'S', 'stack', 'swap', 'a b → b a', 'Exchange the top two values.'],
  ['R', 'R', 'stack', 'rotate', 'p q r → q r p', 'Bring the third value to the top.'],
  ['[', 'b', 'loop', 'begin loop', 'count →', 'Run the commands up to ] that many times; skip them unless it is positive.'],
  [']', 'c', 'loop', 'end loop', '→', 'Count down, and repeat the loop while its counter is positive.'],
  ['F', 'F', 'control', 'frame interval', 'ms →', 'Set the milliseconds until the next frame. Cell (0, 0) decides.'],
  ['M', 'M', 'control', 'mode', '→', 'Raise the mode. A zero divisor is an error in mode 0, black in 1 and red in 2.'],
  ['W', 'W', 'control', 'halt', '→', 'Halt, and report the cell and its stack.'],
];

function toCommand([symbol, linkLetter, kind, name, effect, help]: Row): Command {
  const [needs, gives] = effect.split('→').map((side) => side.match(/\S+/g)?.length ?? 0);
  return { symbol, linkLetter, kind, name, needs, gives, effect, help };
}

/** All 36 commands: the one source for the reader, the compiler, links, highlighting, the keypad and help. */
export const COMMANDS: readonly Command[] = rows.map(toCommand);

const bySpelling = new Map<string, Command>(
  COMMANDS.flatMap((command) => [
    [command.symbol, command],
    [command.symbol.toLowerCase(), command],
  ]),
);

/** The command that a character of source text stands for, in either letter case. */
export function findCommand(character: string): Command | undefined {
  return bySpelling.get(character);
}

const byLinkLetter = new Map(COMMANDS.map((command) => [command.linkLetter, command]));

/** The command that a character of a link stands for. Letter case matters. */
export function findLinkCommand(letter: string): Command | undefined {
  return byLinkLetter.get(letter);
}

/** The commands of code that the reader has already accepted. */
export function commandsOf(code: string): Command[] {
  return Array.from(code, (symbol) => {
    const command = findCommand(symbol);
    if (!command) throw new TypeError(`"${symbol}" is not a command; make programs with compile().`);
    return command;
  });
}
