import { batch, computed, signal } from '@preact/signals';
import { compile } from '../../language/reader';
import { normaliseLineEnds, type Reading, tryReading } from './reading';

/** The text being edited, and what follows from it. Change it through `Editor` or `Session`, which keep it safe. */
export class Work {
  readonly source = signal('');
  readonly name = signal('');
  readonly cursor = signal(0);
  /** Counts the texts that have been opened, as opposed to typed. */
  readonly openings = signal(0);
  /** Whether the last edit was a moment ago. */
  readonly typing = signal(false);

  readonly reading = computed<Reading>(() => tryReading(this.source.value));

  /** The program on show: the text, or while that cannot be read, its last readable state. */
  readonly program = computed(() => {
    this.lastReadable = this.reading.value.program ?? this.lastReadable;
    return this.lastReadable;
  });

  /** The program, if its offsets point into the editor. They do not when the text is unreadable or is a link. */
  readonly programInEditor = computed(() =>
    this.program.value.source === this.source.value ? this.program.value : undefined,
  );

  readonly animated = computed(() => this.program.value.frameCount > 1);

  private lastReadable = compile('');

  /** A revision that cannot be read leaves the last readable one on show, as an edit does. */
  show(name: string, text: string, { isRevision = false } = {}): void {
    batch(() => {
      if (!isRevision) this.lastReadable = compile('');
      this.name.value = name;
      this.source.value = normaliseLineEnds(text);
      this.cursor.value = this.source.value.length;
      this.openings.value++;
    });
  }
}
