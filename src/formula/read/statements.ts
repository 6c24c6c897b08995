import type { AnyNode, IfStatement, Statement, VariableDeclaration } from 'acorn';
import { Refusal } from '../error';
import { isConstant } from '../graph/node';
import { Expressions } from './expressions';
import { readLoop } from './loops';
import { type Binding, type Meaning, NOTHING, number } from './meaning';
import { spanOf } from './parse';
import { CONTROL, EXITS, type Reader } from './reader';
import { unsupported } from './refusals';

/** Runs statements on symbols: both arms of each `if`, and one trip of each loop. */
export class Statements {
  readonly expressions: Expressions;

  constructor(private readonly reader: Reader) {
    this.expressions = new Expressions(reader, (body, whole) => this.readBody(body, whole));
  }

  /** What the body of a function, or of the whole formula, returns. */
  readBody(body: readonly Statement[], whole: AnyNode): Meaning {
    const { reader } = this;
    const own = [...EXITS, CONTROL.result];
    const callers = own.map((binding) => reader.store.get(binding) ?? NOTHING);
    reader.clear(EXITS);
    reader.store.set(CONTROL.result, NOTHING);
    this.declareAll(body);
    this.readInTurn(body);
    const result = reader.store.get(CONTROL.result) ?? NOTHING;
    if (result.kind !== 'nothing' && !body.some(alwaysExits)) {
      throw new Refusal('Some cells reach the end without a return. Add one after this.', spanOf(body.at(-1) ?? whole));
    }
    for (const [at, binding] of own.entries()) reader.store.set(binding, callers[at]);
    return result;
  }

  private readBlock(body: readonly Statement[]): void {
    this.reader.inScope(this.reader.scope, () => {
      this.declareAll(body);
      this.readInTurn(body);
    });
  }

  private declareAll(body: readonly AnyNode[]): void {
    for (const statement of body) {
      if (statement.type !== 'VariableDeclaration') continue;
      for (const { id } of statement.declarations) this.expressions.declare(id, statement.kind === 'const');
    }
  }

  private readInTurn(body: readonly Statement[]): void {
    const { reader } = this;
    for (const [index, statement] of body.entries()) {
      const readRest = (): void => reader.bounded(statement, () => this.readInTurn(body.slice(index + 1)));
      if (statement.type === 'IfStatement' && [statement.consequent, statement.alternate].some(alwaysExits)) {
        this.readIf(statement, readRest);
        return;
      }
      reader.bounded(statement, () => this.read(statement));
      if (EXITS.every((exit) => isConstant(reader.flag(exit), 0))) continue;
      if (index + 1 < body.length) reader.unless(statement, EXITS, readRest);
      return;
    }
  }

  /** What follows an early exit is read as part of the other arm, so that no flag has to be tested for it. */
  private readIf(syntax: IfStatement, readRest?: () => void): void {
    const { reader } = this;
    const [ifTrue, ifFalse] = [syntax.consequent, syntax.alternate].map((arm) => (): Meaning => {
      if (arm) this.readBlock([arm]);
      if (readRest && !alwaysExits(arm)) reader.unless(syntax, EXITS, readRest);
      return NOTHING;
    });
    reader.branch(
      { ...syntax, end: syntax.consequent.start },
      this.expressions.readTruth(syntax.test),
      ifTrue,
      ifFalse,
    );
  }

  private read(syntax: Statement): void {
    const { reader, expressions } = this;
    switch (syntax.type) {
      case 'EmptyStatement':
        break;
      case 'ExpressionStatement':
        expressions.read(syntax.expression);
        break;
      case 'VariableDeclaration':
        this.readDeclaration(syntax);
        break;
      case 'BlockStatement':
        this.readBlock(syntax.body);
        break;
      case 'IfStatement':
        this.readIf(syntax);
        break;
      case 'ForStatement':
        reader.inScope(reader.scope, () => {
          const { init } = syntax;
          this.declareAll(init ? [init] : []);
          if (init?.type === 'VariableDeclaration') this.readDeclaration(init);
          else if (init) expressions.read(init);
          readLoop(reader, syntax, {
            expression: (part) => expressions.read(part),
            statements: (body) => this.readBlock(body),
          });
        });
        break;
      case 'ReturnStatement': {
        const result = syntax.argument ? expressions.read(syntax.argument) : NOTHING;
        reader.store.set(CONTROL.result, result);
        this.exit(CONTROL.returned);
        break;
      }
      case 'BreakStatement':
      case 'ContinueStatement':
        this.exit(syntax.type === 'BreakStatement' ? CONTROL.broken : CONTROL.continued);
        break;
      default:
        throw unsupported(syntax);
    }
  }

  private readDeclaration({ kind, declarations, start }: VariableDeclaration): void {
    if (kind === 'var') throw new Refusal('Formulas have no var. Use let.', { from: start, to: start + 3 }, 'let');
    for (const { id, init } of declarations)
      this.expressions.assign(id, init ? this.expressions.read(init) : NOTHING, true);
  }

  private exit(flag: Binding): void {
    this.reader.store.set(flag, number(this.reader.nodes.constant(1)));
  }
}

function alwaysExits(syntax: Statement | null | undefined): boolean {
  if (syntax?.type === 'BlockStatement') return syntax.body.some(alwaysExits);
  if (syntax?.type === 'IfStatement') return alwaysExits(syntax.consequent) && alwaysExits(syntax.alternate);
  return ['ReturnStatement', 'BreakStatement', 'ContinueStatement'].includes(syntax?.type ?? '');
}
