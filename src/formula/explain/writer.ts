import type { Comment } from './comments';
import { choosePart, replacePart, WIDTH } from './fit';
import { commentLines, joinDeclarations, type Line, plain, withComments } from './lines';
import { COUNTER, type Names } from './names';
import {
  type Assignment,
  type Compound,
  type Expression,
  flatten,
  merged,
  node,
  nodesOf,
  read,
  type Statement,
  type Variable,
} from './statements';
import { CHANNELS, findHistories, type Histories } from './wishes';
import { writeExpression, writeUpdate } from './write-expression';

const INDENT = '  ';
const ARCH = [
  '// A parabola that rises from 0, falls back, and repeats.',
  'const arch = (v, top) => (v & top) * ((v & top) ^ top)',
];

type Form = (value: Expression) => string;

/** Lays statements out in lines, with the comments among them. What is too long for a line is split in two. */
export class Writer {
  private readonly histories: Histories;
  private readonly nodes: Expression[];
  private nextComment = 0;

  constructor(
    private readonly statements: readonly Statement[],
    private readonly comments: readonly Comment[],
    private readonly names: Names,
  ) {
    this.histories = findHistories(statements);
    this.nodes = flatten(statements).flatMap(({ value }) => nodesOf(value));
  }

  write(): Line[] {
    const heading = this.takeComments(({ at, trails }) => at === 0 && !trails);
    const arch = this.nodes.some(({ op }) => op === 'arch') ? ARCH.map(plain) : [];
    return [commentLines(heading, ''), arch, this.block(this.statements, '', Infinity)]
      .filter((part) => part.length > 0)
      .flatMap((part, index) => (index === 0 ? part : [plain(''), ...part]));
  }

  private block(statements: readonly Statement[], indent: string, end: number): Line[] {
    const paragraphs: { comments: Comment[]; lines: Line[] }[] = [];
    for (const [index, statement] of statements.entries()) {
      const comments = this.takeComments(({ at }) => at <= statement.at);
      const lines = this.statement(statement, indent, [statement, statements[index + 1]].some(isElse));
      const current = paragraphs.at(-1);
      if (current && isElse(statement)) {
        current.lines.pop();
        const [head, ...rest] = lines;
        const commented = withComments([head], comments, indent + INDENT);
        current.lines.push(...commented.slice(-1), ...commented.slice(0, -1), ...rest);
      } else if (current && comments.length === 0) current.lines.push(...lines);
      else paragraphs.push({ comments, lines });
    }
    paragraphs.push({ comments: this.takeComments(({ at }) => at < end), lines: [] });
    return paragraphs.flatMap(({ comments, lines }) => withComments(joinDeclarations(lines), comments, indent));
  }

  private statement(statement: Statement, indent: string, needsBraces = false): Line[] {
    const { value, at } = statement;
    switch (statement.kind) {
      case 'assign': {
        const lines = this.fitted(value, indent, (rest) => this.assignment(statement, rest));
        this.names.claim(statement.target);
        return lines;
      }
      case 'interval':
        return this.fitted(value, indent, (rest) => `interval(${this.text(rest)})`, [at]);
      case 'return': {
        const remark = statement.remark ? commentLines([{ text: statement.remark }], indent) : [];
        return [...remark, ...this.fitted(value, indent, (rest) => `return ${this.text(rest)}`, remark[0] && [at])];
      }
      case 'if':
        return this.compound(statement, indent, (rest) => `if (${this.text(rest)})`, { needsBraces });
      case 'else':
        return this.compound(statement, indent, () => '} else', { needsBraces });
      case 'loop': {
        const counter = { role: COUNTER };
        const form: Form = (count) =>
          `for (let ${this.names.of(counter)} = 0; ${this.text(node('<', read(counter), count))}; ${this.names.of(counter)}++)`;
        return this.compound(statement, indent, form, { counter });
      }
      case 'helper':
        return this.helper(statement, indent);
    }
  }

  private assignment({ target }: Assignment, value: Expression): string {
    if (this.names.has(target)) return writeUpdate(target, value, this.names.of);
    const keyword = (this.histories.get(merged(target))?.length ?? 1) > 1 ? 'let' : 'const';
    return `${keyword} ${this.names.of(target)} = ${this.text(value)}`;
  }

  private compound(
    { value, body, at, end }: Compound,
    indent: string,
    form: Form,
    { needsBraces, counter }: { needsBraces?: boolean; counter?: Variable },
  ): Line[] {
    const lines = this.fitted(value, indent, (rest) => `${form(rest)} {`, [at, end]);
    const inner = this.names.inBlock(() => {
      if (counter) this.names.claim(counter);
      return this.block(body, indent + INDENT, end);
    });
    const head = lines[lines.length - 1];
    const joined = head.text.slice(0, -1) + inner[0]?.text.trim();
    if (
      needsBraces ||
      inner.length !== 1 ||
      joined.length > WIDTH ||
      /\/\/|^ *(const|let|if|for) /.test(inner[0].text)
    ) {
      return [...lines, ...inner, { text: `${indent}}`, commands: [at, end] }];
    }
    return [...lines.slice(0, -1), { text: joined, commands: [...head.commands, ...inner[0].commands] }];
  }

  /** A helper uses nothing from outside, so each parameter can take the name of what the first call hands it. */
  private helper({ target = {}, value, body, at, end }: Compound, indent: string): Line[] {
    const { names } = this;
    const name = names.claim(target);
    const given = this.nodes.find(({ variable }) => variable === target)?.args ?? [];
    const outer = given.map(({ op, variable = {} }) =>
      op === 'variable' && names.has(variable) ? names.of(variable) : '',
    );
    const borrows = new Set(outer).size === outer.length && indent.length + outer.join().length < WIDTH / 2;
    return names.inBlock(() => {
      const parameters = value.args.map(({ variable = {} }, index) =>
        names.claim(variable, (borrows && outer[index]) || undefined),
      );
      const brackets = (text: string): Line => ({ text: indent + text, commands: [at] });
      const head = `const ${name} = (${parameters.join(', ')}) =>`;
      const inner = this.block(body, indent + INDENT, end);
      if (inner.length > 1) return [brackets(`${head} {`), ...inner, brackets('}')];
      const result = inner[0].text.replace('return ', '');
      const joined = `${indent}${head} ${result.trim()}`;
      if (joined.length > WIDTH || result.includes('//')) return [brackets(head), { ...inner[0], text: result }];
      return [{ text: joined, commands: [at, ...inner[0].commands] }];
    });
  }

  /** Names parts of `value`, on lines of their own, until the rest fits. */
  private fitted(value: Expression, indent: string, form: Form, own: number[] = []): Line[] {
    const room = WIDTH - indent.length;
    const lines: Line[] = [];
    let rest = value;
    while (form(rest).length > room) {
      const part = choosePart(rest, form(rest).length - room, room, this.names.of);
      const target: Variable = { role: rest.op === 'list' ? CHANNELS[rest.args.indexOf(part)] : undefined };
      lines.push(...this.statement({ kind: 'assign', target, value: part, at: 0 }, indent));
      rest = replacePart(rest, part, read(target));
    }
    const commands = nodesOf(rest).flatMap((each) => each.commands);
    return [...lines, { text: indent + form(rest), commands: [...commands, ...own] }];
  }

  private takeComments(isDue: (comment: Comment) => boolean): Comment[] {
    const start = this.nextComment;
    while (this.nextComment < this.comments.length && isDue(this.comments[this.nextComment])) this.nextComment++;
    return this.comments.slice(start, this.nextComment);
  }

  private text(expression: Expression): string {
    return writeExpression(expression, this.names.of);
  }
}

function isElse(statement: Statement | undefined): boolean {
  return statement?.kind === 'else';
}
