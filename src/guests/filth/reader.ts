import { SourceError } from '../../language/source-error';
import { checkText } from '../../language/text';
import { type Command, type FilthProgram, Op } from './program';

const OPERATORS: Record<string, Op> = {
  _: Op.Nothing,
  '+': Op.Copy,
  $: Op.Drop,
  '@': Op.Rotate,
  ':': Op.Exchange,
  ';': Op.ExchangeIf,
  '~': Op.Nor,
  '!': Op.Equal,
  '?': Op.Less,
  '.': Op.Write,
  ',': Op.Read,
  '/': Op.Defer,
  '\\': Op.RunBatch,
  '*': Op.Label,
  '^': Op.Jump,
  '#': Op.Stop,
  q: Op.Quine,
};

/** A comment, a label or jump with its name, or one character that means something. All else is foreign. */
const TOKEN = /\|[^|]*\|?|[*^][A-Za-z\d]{0,3}|[\dA-Fa-f_+$@:;~!?.,/\\#q-]/g;
const HEX_DIGIT = /^[\da-f]$/i;
const COUNT = /^[1-9]$/;
const STACK_OPERATOR = /^[_+$@:;]$/;

interface Token {
  readonly text: string;
  readonly offset: number;
}

/** Reads Filth source. Throws a `SourceError`, with line and column, for a syntax error. */
export function compileFilth(source: string): FilthProgram {
  checkText(source);
  const reader = new Reader(source);
  const commands: Command[] = [];
  for (let token = reader.next(); token; token = reader.next()) commands.push(reader.readCommand(token));
  const last = commands.at(-1);
  if (last?.op === Op.Defer) throw reader.refuse(last, '"/" needs a command after it.');
  return { source, commands, labelCount: reader.labels.size };
}

class Reader {
  readonly labels = new Map<string, number>();
  private readonly matches: Iterator<RegExpExecArray, undefined>;

  constructor(private readonly source: string) {
    this.matches = source.matchAll(TOKEN);
  }

  /** The next token that is no comment. */
  next(): Token | undefined {
    for (let match = this.matches.next().value; match; match = this.matches.next().value) {
      const token = { text: match[0], offset: match.index };
      if (!token.text.startsWith('|')) return token;
      if (token.text.lastIndexOf('|') === 0) throw this.refuse(token, 'this comment has no closing "|".');
    }
    return undefined;
  }

  readCommand(token: Token): Command {
    const { text, offset } = token;
    const command = (op: Op, operand = 0, rest = ''): Command => ({
      op,
      operand,
      onCommands: false,
      text: text + rest,
      offset,
    });
    if (HEX_DIGIT.test(text)) {
      const low = this.expect(token, HEX_DIGIT, 'a second hex digit to make a byte').text;
      return command(Op.Push, Number.parseInt(text + low, 16), low);
    }
    if (text === '-') {
      const aimed = this.readCommand(this.expect(token, STACK_OPERATOR, 'one of _ + $ @ : ; after it'));
      return { ...command(aimed.op, aimed.operand, aimed.text), onCommands: true };
    }
    const op = OPERATORS[text[0]];
    if (op === Op.Exchange || op === Op.ExchangeIf || op === Op.RunBatch) {
      const count = this.expect(token, COUNT, 'a digit from 1 to 9 after it').text;
      return command(op, Number(count), count);
    }
    return command(op, op === Op.Label || op === Op.Jump ? this.numberLabel(token) : 0);
  }

  refuse({ offset }: Token, problem: string): SourceError {
    return new SourceError(problem, { text: this.source, offset });
  }

  private expect(owner: Token, pattern: RegExp, wanted: string): Token {
    const token = this.next();
    if (!token || !pattern.test(token.text)) throw this.refuse(owner, `"${owner.text}" needs ${wanted}.`);
    return token;
  }

  private numberLabel(token: Token): number {
    const name = token.text.slice(1).toLowerCase();
    if (!name) throw this.refuse(token, `"${token.text}" needs a name of 1 to 3 letters or digits directly after it.`);
    const number = this.labels.get(name) ?? this.labels.size;
    this.labels.set(name, number);
    return number;
  }
}
