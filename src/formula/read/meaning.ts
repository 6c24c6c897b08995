import type { AnyNode, ArrowFunctionExpression } from 'acorn';
import { Refusal } from '../error';
import type { Node } from '../graph/node';
import { spanOf } from './parse';

/** What a piece of syntax stands for. Only numbers are left by the time the formula has been read. */
export type Meaning =
  /** JavaScript's own type matters only to `===`. */
  | { readonly kind: 'number'; readonly node: Node; readonly type: 'number' | 'boolean' | 'either' }
  | { readonly kind: 'list'; readonly items: readonly Meaning[] }
  | { readonly kind: 'function'; readonly arrow: ArrowFunctionExpression; readonly scope: Scope }
  | { readonly kind: 'builtin'; readonly name: string }
  | { readonly kind: 'nothing' };

export interface Binding {
  readonly name: string;
  readonly isConstant: boolean;
}

export interface Scope {
  readonly bindings: Map<string, Binding>;
  readonly parent?: Scope;
}

export const NOTHING: Meaning = { kind: 'nothing' };

export function number(node: Node, type: 'number' | 'boolean' | 'either' = 'number'): Meaning {
  return { kind: 'number', node, type };
}

export function list(nodes: readonly Node[]): Meaning {
  return { kind: 'list', items: nodes.map((node) => number(node)) };
}

const NOT_A_NUMBER = {
  list: 'This is a list, where a number is needed. Work on each channel by itself, as in [r * k, g * k, b * k].',
  function: 'This is a function, where a number is needed. Call it, as in f(x).',
  builtin: 'This is a function, where a number is needed. Call it, as in sin(x).',
  nothing: 'This has no value. Give the variable one, or make the function return one.',
};

export function nodeOf(meaning: Meaning, syntax: AnyNode): Node {
  if (meaning.kind !== 'number') throw new Refusal(NOT_A_NUMBER[meaning.kind], spanOf(syntax));
  return meaning.node;
}

export function nodesIn(meaning: Meaning): Node[] {
  if (meaning.kind === 'list') return meaning.items.flatMap(nodesIn);
  return meaning.kind === 'number' ? [meaning.node] : [];
}

/** Counts lists too, since even empty ones take time to go through. */
export function sizeOf(meaning: Meaning): number {
  return meaning.kind === 'list' ? meaning.items.reduce((size, item) => size + sizeOf(item), 1) : 1;
}

/** The same shape, with other numbers in it. */
export function mapNodes(meaning: Meaning, change: (node: Node) => Node): Meaning {
  if (meaning.kind === 'list') return { kind: 'list', items: meaning.items.map((item) => mapNodes(item, change)) };
  return meaning.kind === 'number' ? { ...meaning, node: change(meaning.node) } : meaning;
}

export function lookUp(scope: Scope | undefined, name: string): Binding | undefined {
  return scope && (scope.bindings.get(name) ?? lookUp(scope.parent, name));
}
