import { insertNewlineAndIndent, standardKeymap } from '@codemirror/commands';
import { Annotation, EditorState, StateEffect, StateField } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightSpecialChars,
  keymap,
  placeholder,
  tooltips,
} from '@codemirror/view';
import type { FormulaHint } from '../../../formula/error';
import { normaliseLineEnds } from '../../core/reading';
import { commentChord } from '../../editor/comments';
import type { Editor } from '../../editor/editor';
import { adjustableNumbers, numberSyntax } from '../../editor/numbers';
import { formulaLanguage } from './language';
import { FORMULA_NUMBERS } from './numbers';
import type { Findings } from './workshop';

const fromOutside = Annotation.define<true>();
const setUnderlines = StateEffect.define<DecorationSet>();
const underlines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (value, { effects, changes }) => effects.find((each) => each.is(setUnderlines))?.value ?? value.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** Edits a formula. It has no history of its own: undo is the page's, which takes back the formula and its code. */
export class FormulaEditor {
  readonly view: EditorView;

  constructor(page: Editor, onEdit: (formula: string) => void) {
    const undo = (): boolean => page.undo() || true;
    const redo = (): boolean => page.redo() || true;
    const extensions = [
      formulaLanguage,
      commentChord,
      adjustableNumbers,
      numberSyntax.of(FORMULA_NUMBERS),
      keymap.of([
        { key: 'Escape', run: ({ contentDOM }) => contentDOM.blur() ?? true },
        { key: 'Enter', run: insertNewlineAndIndent },
        { key: 'Mod-z', run: undo, shift: redo },
        { key: 'Mod-y', run: redo },
        ...standardKeymap,
      ]),
      EditorView.domEventHandlers({
        beforeinput: ({ inputType }) =>
          inputType.startsWith('history') && (inputType === 'historyUndo' ? undo : redo)(),
        // The page opens dropped files.
        drop: ({ dataTransfer }) => (dataTransfer?.files.length ?? 0) > 0,
      }),
      EditorView.clipboardInputFilter.of(normaliseLineEnds),
      underlines,
      highlightSpecialChars(),
      tooltips({ position: 'fixed' }),
      placeholder('Type a formula, such as 128 + 127 * sin(x / 9)'),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Formula', tabindex: '0' }),
    ];
    this.view = new EditorView({
      state: EditorState.create({ extensions }),
      // The compiler starts before the editor's DOM changes, and works meanwhile.
      dispatchTransactions: (transactions, view) => {
        const isEdit = transactions.some((each) => each.docChanged && !each.annotation(fromOutside));
        if (isEdit) onEdit(transactions[transactions.length - 1].newDoc.toString());
        view.update(transactions);
      },
    });
  }

  /** Changes only what differs, and puts the cursor there, as an undo should. */
  show(formula: string): void {
    const old = this.view.state.doc.toString();
    if (old === formula) return;
    let [from, kept] = [0, 0];
    while (from < old.length && old[from] === formula[from]) from++;
    while (from + kept < Math.min(old.length, formula.length) && old.at(-1 - kept) === formula.at(-1 - kept)) kept++;
    this.view.dispatch({
      changes: { from, to: old.length - kept, insert: formula.slice(from, formula.length - kept) },
      selection: { anchor: formula.length - kept },
      annotations: fromOutside.of(true),
    });
  }

  underline({ formula, problem, hints = [] }: Findings): void {
    if (formula !== this.view.state.doc.toString()) return;
    const mark = ({ from, to }: FormulaHint, name: string): ReturnType<Decoration['range']>[] => {
      // What is missing at the end is marked on the last character.
      const start = Math.max(Math.min(from, formula.trimEnd().length - 1), 0);
      const end = Math.min(Math.max(to, start + 1), formula.length);
      return start < end ? [Decoration.mark({ class: name }).range(start, end)] : [];
    };
    const marks = [...(problem ? mark(problem, 'guilty') : []), ...hints.flatMap((hint) => mark(hint, 'halting'))];
    this.view.dispatch({ effects: setUnderlines.of(Decoration.set(marks, true)) });
  }

  replace({ from, to, replacement = '' }: FormulaHint): void {
    this.view.dispatch({
      changes: { from, to, insert: replacement },
      selection: { anchor: from + replacement.length },
    });
    this.view.focus();
  }
}
