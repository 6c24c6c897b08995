import type { AnyNode, ArrowFunctionExpression, CallExpression, MemberExpression, Statement } from 'acorn';
import { Refusal } from '../error';
import { isConstant, type Node } from '../graph/node';
import { MAX_LIST } from '../limits';
import { KNOWN_NAMES } from '../names';
import { BUILTINS, CONSTANTS } from './builtins';
import { list, lookUp, type Meaning, NOTHING, nodeOf, number, type Scope, sizeOf } from './meaning';
import { applyBinary, applyLogical, applyUnary } from './operators';
import { namesIn, spanOf } from './parse';
import { CONTROL, type Reader } from './reader';
import { unknownName, unsupported } from './refusals';

/** Gives expressions their meaning, inlining each call. */
export class Expressions {
  constructor(
    private readonly reader: Reader,
    private readonly readBody: (body: readonly Statement[], whole: AnyNode) => Meaning,
  ) {}

  read(syntax: AnyNode): Meaning {
    return this.reader.bounded(syntax, () => this.readUnbounded(syntax));
  }

  readNumber(syntax: AnyNode): Node {
    return nodeOf(this.read(syntax), syntax);
  }

  readTruth(syntax: AnyNode): Node {
    const node = this.readNumber(syntax);
    return this.reader.at(syntax).truth(node);
  }

  /** Stores into a name, an item of a list, or a list of those. Only a declaration may set a constant. */
  assign(target: AnyNode, meaning: Meaning, isDeclaration = false): Meaning {
    const { reader } = this;
    if (target.type === 'Identifier') {
      const binding = lookUp(reader.scope, target.name);
      if (!binding) throw new Refusal(`Declare "${target.name}" first, with let.`, spanOf(target));
      if (binding.isConstant && !isDeclaration) {
        throw new Refusal(`"${target.name}" is a const. Declare it with let to change it.`, spanOf(target));
      }
      if (meaning.kind === 'number' && meaning.node.args.length > 0) meaning.node.place.name ??= target.name;
      reader.store.set(binding, meaning);
    } else if (target.type === 'AssignmentPattern') {
      this.assign(target.left, meaning.kind === 'nothing' ? this.read(target.right) : meaning, isDeclaration);
    } else if (target.type === 'ArrayPattern') {
      if (meaning.kind !== 'list') throw new Refusal('Only a list can be taken apart like this.', spanOf(target));
      for (const [at, item] of target.elements.entries()) {
        if (item) this.assign(item, meaning.items[at] ?? NOTHING, isDeclaration);
      }
    } else if (target.type === 'MemberExpression') {
      throw new Refusal(
        'A list cannot be changed in place. Make a new one, or use a variable for each item.',
        spanOf(target),
      );
    } else {
      throw unsupported(target);
    }
    return meaning;
  }

  declare(pattern: AnyNode, isConstant: boolean): void {
    const target = pattern.type === 'AssignmentPattern' ? pattern.left : pattern;
    for (const name of namesIn(target)) this.reader.scope.bindings.set(name, { name, isConstant });
  }

  private readUnbounded(syntax: AnyNode): Meaning {
    const { reader } = this;
    switch (syntax.type) {
      case 'Literal': {
        const type = typeof syntax.value;
        if (type !== 'number' && type !== 'boolean') throw unsupported(syntax);
        return number(reader.at(syntax).constant(Number(syntax.value)), type);
      }
      case 'Identifier':
        return this.readName(syntax, syntax.name);
      case 'ArrayExpression': {
        const items = syntax.elements.map((item) => (item ? this.read(item) : NOTHING));
        if (sizeOf({ kind: 'list', items }) > MAX_LIST)
          throw new Refusal(`This list is too large: the limit is ${MAX_LIST} items.`, spanOf(syntax));
        return { kind: 'list', items };
      }
      case 'ArrowFunctionExpression':
        if (syntax.async) throw new Refusal('Formulas have no async.', spanOf(syntax));
        return { kind: 'function', arrow: syntax, scope: reader.scope };
      case 'UnaryExpression':
        return applyUnary(reader, syntax, syntax.operator, this.readNumber(syntax.argument));
      case 'BinaryExpression':
        return applyBinary(reader, syntax, syntax.operator, this.read(syntax.left), this.read(syntax.right));
      case 'LogicalExpression':
        return applyLogical(reader, syntax, syntax.operator, this.read(syntax.left), () => this.read(syntax.right));
      case 'ConditionalExpression': {
        const [ifTrue, ifFalse] = [syntax.consequent, syntax.alternate].map((arm) => () => this.read(arm));
        return reader.branch(syntax, this.readTruth(syntax.test), ifTrue, ifFalse);
      }
      case 'AssignmentExpression': {
        const operator = syntax.operator.slice(0, -1);
        const assignRight = (): Meaning => this.assign(syntax.left, this.read(syntax.right));
        if (!operator) return assignRight();
        const old = this.read(syntax.left);
        if (['&&', '||', '??'].includes(operator)) return applyLogical(reader, syntax, operator, old, assignRight);
        return this.assign(syntax.left, applyBinary(reader, syntax, operator, old, this.read(syntax.right)));
      }
      case 'UpdateExpression': {
        const old = this.readNumber(syntax.argument);
        const changed = number(reader.at(syntax).apply(syntax.operator === '++' ? 'add' : 'subtract', old, 1));
        this.assign(syntax.argument, changed);
        return syntax.prefix ? changed : number(old);
      }
      case 'SequenceExpression':
        return syntax.expressions.map((part) => this.read(part)).at(-1) ?? NOTHING;
      case 'MemberExpression':
        return this.readMember(syntax);
      case 'CallExpression':
        return this.readCall(syntax);
      default:
        throw unsupported(syntax);
    }
  }

  private readName(syntax: AnyNode, name: string, scope: Scope | 'Math' = this.reader.scope): Meaning {
    const binding = scope === 'Math' ? undefined : lookUp(scope, name);
    if (binding) {
      const meaning = this.reader.store.get(binding);
      if (!meaning) throw new Refusal(`"${name}" is used before it is defined.`, spanOf(syntax));
      return meaning;
    }
    const constant = CONSTANTS.get(name);
    const isKnown = KNOWN_NAMES.some((known) => known.name === name && (known.inMath || scope !== 'Math'));
    if (!isKnown && (constant === undefined || scope === 'Math')) throw unknownName(name, spanOf(syntax), scope);
    return constant === undefined ? { kind: 'builtin', name } : number(this.reader.at(syntax).constant(constant));
  }

  private readMember(syntax: MemberExpression): Meaning {
    const { object, property, computed } = syntax;
    if (!computed && property.type === 'Identifier') {
      if (object.type === 'Identifier' && object.name === 'Math') return this.readName(syntax, property.name, 'Math');
      throw unsupported(syntax);
    }
    const items = this.read(object);
    if (items.kind !== 'list') {
      throw new Refusal(
        'Only a list has items. If this [ starts the colour, write return before it.',
        spanOf(property),
      );
    }
    const index = this.readNumber(property);
    if (isConstant(index)) return items.items[index.constant] ?? NOTHING;
    const from = (at: number): Meaning => {
      if (at === items.items.length) return NOTHING;
      const isHere = this.reader.at(syntax).apply('equal', index, at);
      const later = (): Meaning => this.reader.bounded(syntax, () => from(at + 1));
      return this.reader.branch(syntax, isHere, () => items.items[at], later);
    };
    return from(0);
  }

  private readCall(syntax: CallExpression): Meaning {
    const callee = this.read(syntax.callee);
    const args = syntax.arguments.map((argument) => this.read(argument));
    if (callee.kind === 'function') return this.inline(syntax, callee.arrow, callee.scope, args);
    if (callee.kind !== 'builtin')
      throw new Refusal('This is not a function. Write * to multiply.', spanOf(syntax.callee));
    const builtin = BUILTINS.get(callee.name);
    if (args.length < (builtin?.fewest ?? 1) || args.length > (builtin?.most ?? 1)) {
      const usage = KNOWN_NAMES.find(({ name }) => name === callee.name)?.usage;
      throw new Refusal(
        `Write ${usage}; here it is given ${args.length} ${args.length === 1 ? 'value' : 'values'}.`,
        spanOf(syntax),
      );
    }
    const nodes = args.map((argument, at) => nodeOf(argument, syntax.arguments[at]));
    if (!builtin) {
      this.reader.store.set(CONTROL.interval, number(nodes[0]));
      return NOTHING;
    }
    const result = builtin.build(this.reader.at(syntax), ...nodes);
    return Array.isArray(result) ? list(result) : number(result);
  }

  private inline(call: AnyNode, arrow: ArrowFunctionExpression, scope: Scope, args: readonly Meaning[]): Meaning {
    const { reader } = this;
    if (reader.calls.includes(arrow)) throw new Refusal('A function cannot call itself. Use a for loop.', spanOf(call));
    reader.calls.push(arrow);
    const result = reader.inScope(scope, () => {
      arrow.params.forEach((parameter, at) => {
        this.declare(parameter, false);
        this.assign(parameter, args[at] ?? NOTHING, true);
      });
      return arrow.body.type === 'BlockStatement' ? this.readBody(arrow.body.body, arrow) : this.read(arrow.body);
    });
    reader.calls.pop();
    return result;
  }
}
