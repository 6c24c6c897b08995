import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  closeBrackets,
  closeBracketsKeymap,
  ifNotIn,
} from '@codemirror/autocomplete';
import { javascriptLanguage, localCompletionSource } from '@codemirror/lang-javascript';
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { Decoration, type EditorView, keymap, MatchDecorator, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { KNOWN_NAMES } from '../../../formula/names';

const STYLE = HighlightStyle.define([
  { tag: tags.comment, class: 'kind-comment' },
  { tag: tags.number, class: 'kind-number draggable-number' },
  { tag: [tags.keyword, tags.bool], class: 'kind-bitwise' },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: 'kind-control' },
  { tag: [tags.arithmeticOperator, tags.bitwiseOperator], class: 'kind-arithmetic' },
  { tag: [tags.compareOperator, tags.logicOperator], class: 'kind-comparison' },
]);

const input = Decoration.mark({ class: 'kind-input' });
const inputs = new MatchDecorator({ regexp: /\/\/.*|\b([xyt])\b/g, decoration: ([, name]) => (name ? input : null) });

/** To JavaScript, x, y and t are names like any other. */
const inputColours = ViewPlugin.define(
  (view: EditorView) => ({
    decorations: inputs.createDeco(view),
    update(update: ViewUpdate): void {
      this.decorations = inputs.updateDeco(update, this.decorations);
    },
  }),
  { decorations: (plugin) => plugin.decorations },
);

const KNOWN = KNOWN_NAMES.map(({ name, usage, help, inMath }) => ({
  option: { label: name, detail: usage.slice(name.length), info: help } satisfies Completion,
  inMath,
}));
const KEYWORDS = ['const', 'let', 'return', 'else', 'for', 'if'].map((label) => ({ label }));

/** One letter is most often a whole name, and Enter after it must start a new line. */
function complete(context: CompletionContext): CompletionResult | null {
  const word = context.matchBefore(/[A-Za-z_$][\w$]*/);
  const from = word?.from ?? context.pos;
  const afterMath = context.state.sliceDoc(from - 'Math.'.length, from) === 'Math.';
  if (!context.explicit && !afterMath && (word?.text.length ?? 0) < 2) return null;
  const known = KNOWN.filter(({ inMath }) => inMath || !afterMath).map(({ option }) => option);
  const all = afterMath ? known : [...known, ...KEYWORDS, ...(localCompletionSource(context)?.options ?? [])];
  // What has been typed in full needs no offer.
  const isWhole = !context.explicit && all.some(({ label }) => label === word?.text);
  const start = word?.text.toLowerCase() ?? '';
  return isWhole ? null : { from, options: all.filter(({ label }) => label.toLowerCase().startsWith(start)) };
}

/** Highlighting, brackets and completion for formulas. */
export const formulaLanguage: Extension = [
  javascriptLanguage,
  syntaxHighlighting(STYLE),
  inputColours,
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  autocompletion({
    override: [ifNotIn(['LineComment', 'BlockComment', 'VariableDefinition'], complete)],
    icons: false,
  }),
  keymap.of([...closeBracketsKeymap, { key: 'Tab', run: acceptCompletion }]),
];
