import { type EditorState, Facet } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { nudge, numberAt, type Token } from './tokens';

/** A shorter movement is a click. */
const DRAG_THRESHOLD = 5;
const PIXELS_PER_UNIT = 4;
const SHIFT_FACTOR = 10;

/** How a language writes the numbers that can be dragged. */
export interface NumberSyntax {
  numberAt(line: string, cursor: number): Token | undefined;
  nudge(text: string, amount: number): string;
}

/** FXYT's, unless an editor names another. */
export const numberSyntax = Facet.define<NumberSyntax, NumberSyntax>({
  combine: ([syntax = { numberAt, nudge }]) => syntax,
});

function findNumber(state: EditorState, position: number): Token | undefined {
  const line = state.doc.lineAt(position);
  const token = state.facet(numberSyntax).numberAt(line.text, position - line.from);
  return token && { text: token.text, from: line.from + token.from, to: line.from + token.to };
}

function replaceNumber(view: EditorView, { from, to, text: before }: Token, text: string): Token {
  const end = from + text.length;
  if (text !== before) view.dispatch({ changes: { from, to, insert: text }, selection: { anchor: end } });
  return { from, to: end, text };
}

/** Adds `amount` to the number at the cursor, and returns whether there is one. */
export function nudgeAtCursor(view: EditorView, amount: number): boolean {
  const token = findNumber(view.state, view.state.selection.main.head);
  if (token) replaceNumber(view, token, view.state.facet(numberSyntax).nudge(token.text, amount));
  return token !== undefined;
}

function numberUnder(view: EditorView, event: MouseEvent): Token | undefined {
  const span = event.target instanceof Element && event.target.closest('.draggable-number');
  if (!span || event.button !== 0 || event.shiftKey) return undefined;
  return findNumber(view.state, view.posAtDOM(span) + 1);
}

function followDrag(view: EditorView, start: PointerEvent, original: Token): void {
  const drag = new AbortController();
  const { signal } = drag;
  let token = original;
  let amount = 0;
  let lastX: number | undefined;
  const move = (event: PointerEvent): void => {
    if (event.pointerId !== start.pointerId) return;
    if (view.state.sliceDoc(token.from, token.to) !== token.text) return void drag.abort();
    if (lastX === undefined) {
      if (Math.abs(event.clientX - start.clientX) < DRAG_THRESHOLD) return;
      // The number's own element is replaced at each change, so it cannot hold the pointer.
      view.dom.setPointerCapture(event.pointerId);
    }
    amount += ((event.clientX - (lastX ?? start.clientX)) / PIXELS_PER_UNIT) * (event.shiftKey ? SHIFT_FACTOR : 1);
    lastX = event.clientX;
    token = replaceNumber(view, token, view.state.facet(numberSyntax).nudge(original.text, Math.round(amount)));
  };
  addEventListener('pointermove', move, { signal });
  addEventListener('pointerup', () => drag.abort(), { signal });
  addEventListener('pointercancel', () => drag.abort(), { signal });
}

const dragging = EditorView.domEventHandlers({
  pointerdown(event: PointerEvent, view: EditorView): void {
    const token = numberUnder(view, event);
    if (token) followDrag(view, event, token);
  },
  // A press on a number places the cursor but starts no selection, which would fight the drag.
  mousedown(event: MouseEvent, view: EditorView): boolean {
    if (event.detail > 1 || !numberUnder(view, event)) return false;
    view.dispatch({ selection: { anchor: view.posAtCoords(event, false) } });
    view.focus();
    return true;
  },
});

const nudging = keymap.of(
  Object.entries({ 'Alt-ArrowUp': 1, 'Alt-ArrowDown': -1 }).map(([key, amount]) => ({
    key,
    run: (view: EditorView) => nudgeAtCursor(view, amount),
    shift: (view: EditorView) => nudgeAtCursor(view, amount * SHIFT_FACTOR),
  })),
);

export const adjustableNumbers = [dragging, nudging];
