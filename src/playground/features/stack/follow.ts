import { computed, effect, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { commandsBefore } from '../../core/reading';
import { messageOf } from '../../core/words';
import type { Page } from '../../page';
import { reader } from './background';
import type { PicturedStack } from './worker';

/** Lets the new picture go first, and is too short to be noticed. */
const DELAY = 60;
/** While they are small, moving pictures rest this many times as long as they took, and leave the processor free. */
const REST = 4;
const MAX_REST = 1000;

interface Attention {
  readonly visible: ReadonlySignal<boolean>;
  readonly enlarged: ReadonlySignal<boolean>;
}

/** Keeps `shown` up with the cursor and the frame, one job at a time. Returns a function that stops doing so. */
export function followStack(
  { work, playback, view }: Page,
  { visible, enlarged }: Attention,
  shown: Signal<PicturedStack | undefined>,
): () => void {
  const count = computed(() => commandsBefore(work.program.value, work.cursor.value));
  const place = computed(() => ({ program: work.programInEditor.value, count: count.value }));
  const moves = computed(() => work.program.value.code.slice(0, count.value).includes('T'));
  const frame = computed(() => (moves.value ? playback.t.value : 0));
  const done = signal<{ place: typeof place.value; t: number; restsUntil: number } | undefined>(undefined);
  const busy = signal(false);
  const isBehind = computed(() => done.value?.place !== place.value || done.value.t !== frame.value);

  async function update(): Promise<void> {
    const [asked, t, start] = [place.value, frame.value, performance.now()];
    const { program } = asked;
    busy.value = true;
    const stack =
      program &&
      (await reader
        .run((jobs) => jobs.pictureStack(program, asked.count, t))
        .catch((error) => ({ entries: [], note: messageOf(error) })));
    const now = performance.now();
    shown.value = stack;
    done.value = { place: asked, t, restsUntil: now + Math.min((now - start) * REST, MAX_REST) };
    busy.value = false;
  }

  return effect(() => {
    if (busy.value || !isBehind.value || !visible.value || view.covered.value) return;
    const rests = playback.running.value && !enlarged.value;
    const last = done.peek();
    const delay = last?.place !== place.value ? DELAY : rests ? last.restsUntil - performance.now() : 0;
    const timer = setTimeout(update, delay);
    return () => clearTimeout(timer);
  });
}
