import { batch, computed, signal } from '@preact/signals';
import { compile } from '../../language/reader';
import { normaliseLineEnds, type Reading, tryReading } from '../logic/reading';

/** The text in the editor. */
export const source = signal('');
export const name = signal('');
export const cursor = signal(0);
/** Counts the texts that have been opened, as opposed to typed. */
export const openings = signal(0);

/** Whether the last edit was a moment ago. */
export const typing = signal(false);

export const reading = computed<Reading>(() => tryReading(source.value));

let lastReadable = compile('');

/** The program on show: the text, or while that cannot be read, its last readable state. */
export const program = computed(() => {
  lastReadable = reading.value.program ?? lastReadable;
  return lastReadable;
});

/** The program, if its offsets point into the editor. They do not when the text is unreadable or is a link. */
export const programInEditor = computed(() => (program.value.source === source.value ? program.value : undefined));

export const animated = computed(() => program.value.frameCount > 1);

export function showText(newName: string, text: string): void {
  batch(() => {
    lastReadable = compile('');
    name.value = newName;
    source.value = normaliseLineEnds(text);
    cursor.value = source.value.length;
    openings.value++;
  });
}
