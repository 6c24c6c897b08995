import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import { computed, effect } from '@preact/signals';
import { findLoopEnds, type Program } from '../../language/program';
import { currentStep } from '../state/inspection';
import { stop } from '../state/playback';
import { cursor, openings, programInEditor, reading } from '../state/work';

const guilty = Decoration.mark({ class: 'guilty' });
const halting = Decoration.mark({ class: 'halting' });
const stepped = Decoration.mark({ class: 'current-step' });
const paired = Decoration.mark({ class: 'paired-bracket' });

const setMarks = StateEffect.define<DecorationSet>();

/** Marks on single characters: the guilty command, the stepper's command, and a pair of brackets. */
export const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (value, { effects, changes }) => effects.findLast((each) => each.is(setMarks))?.value ?? value.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

const stopOffset = computed(() => {
  if (reading.value.error) return reading.value.error.offset;
  if (!stop.value || stop.value.program !== programInEditor.value) return undefined;
  // A colour out of range has no guilty command; it is found after the last one.
  return stop.value.program.offsets.at((stop.value.outcome.position ?? 0) - 1);
});
const halted = computed(() => !reading.value.error && stop.value?.outcome.kind === 'halt');
const stepOffset = computed(() => currentStep.value && programInEditor.value?.offsets[currentStep.value.position - 1]);

/** The offsets of the bracket that the cursor touches and of its partner. */
function bracketPair({ code, offsets }: Program, at: number): number[] {
  const index = [at - 1, at].map((offset) => offsets.indexOf(offset)).find((each) => /[[\]]/.test(code[each] ?? ''));
  if (index === undefined) return [];
  const ends = findLoopEnds(code);
  const partner = code[index] === '[' ? ends[index] : ends.indexOf(index);
  return partner in offsets ? [offsets[index], offsets[partner]] : [];
}

/** Keeps the marks of `view` up to date, and returns a function that stops doing so. */
export function followMarks(view: EditorView): () => void {
  let wanted: [Decoration, number | undefined][] = [];
  const apply = (): void => {
    const ranges = wanted.flatMap(([mark, at]) =>
      at !== undefined && at < view.state.doc.length ? [mark.range(at, at + 1)] : [],
    );
    if (ranges.length === 0 && view.state.field(marks).size === 0) return;
    view.dispatch({ effects: setMarks.of(Decoration.set(ranges, true)) });
  };
  const stopMarking = effect(() => {
    void openings.value;
    const pair = programInEditor.value ? bracketPair(programInEditor.value, cursor.value) : [];
    wanted = [
      [halted.value ? halting : guilty, stopOffset.value],
      [stepped, stepOffset.value],
    ];
    for (const offset of pair) wanted.push([paired, offset]);
    // The editor may be in the middle of the very update that changed these.
    queueMicrotask(apply);
  });
  const reveal = (): void => {
    const offset = view.hasFocus ? cursor.peek() : stepOffset.peek();
    if (offset !== undefined) view.dispatch({ effects: EditorView.scrollIntoView(offset) });
  };
  const stopScrolling = stepOffset.subscribe(() => queueMicrotask(reveal));
  // A tool that opens takes room from the editor.
  const resizes = new ResizeObserver(reveal);
  resizes.observe(view.dom);
  return () => {
    stopMarking();
    stopScrolling();
    resizes.disconnect();
  };
}
