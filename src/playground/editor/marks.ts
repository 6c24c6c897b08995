import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import { computed, effect, type ReadonlySignal, signal } from '@preact/signals';

/** A CSS class on a stretch of the text: one character, unless it has a `to`. */
export interface Mark {
  class: string;
  from: number;
  to?: number;
}

const setMarks = StateEffect.define<DecorationSet>();

/** Lets features mark the text, as they do a guilty command or the stepper's place. */
export class Marks {
  readonly field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (value, { effects, changes }) => effects.findLast((each) => each.is(setMarks))?.value ?? value.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });

  private readonly sources = signal<readonly ReadonlySignal<readonly Mark[]>[]>([]);
  private wanted: readonly Mark[] = [];

  constructor(
    private readonly view: EditorView,
    openings: ReadonlySignal<unknown>,
  ) {
    effect(() => {
      void openings.value;
      this.wanted = this.sources.value.flatMap((source) => source.value);
      // The editor may be in the middle of the very update that changed these.
      queueMicrotask(() => this.apply());
    });
  }

  /** Shows what `find` returns, following the signals that it reads. Returns a function that stops doing so. */
  show(find: () => readonly Mark[]): () => void {
    const source = computed(find);
    this.sources.value = [...this.sources.peek(), source];
    return () => {
      this.sources.value = this.sources.peek().filter((other) => other !== source);
    };
  }

  private apply(): void {
    const { state } = this.view;
    const ranges = this.wanted.flatMap(({ class: name, from, to = from + 1 }) =>
      from < to && to <= state.doc.length ? Decoration.mark({ class: name }).range(from, to) : [],
    );
    if (ranges.length === 0 && state.field(this.field).size === 0) return;
    this.view.dispatch({ effects: setMarks.of(Decoration.set(ranges, true)) });
  }
}
