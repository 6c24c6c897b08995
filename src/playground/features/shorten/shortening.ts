import { batch, computed, signal } from '@preact/signals';
import { type GolfResult, golf, StopError } from '../../../golf';
import { layOut } from '../../../golf/layout';
import type { Program } from '../../../language/program';
import type { Page } from '../../page';

/** Twice the command's default, since a core is left to the page and the search can be stopped at a click. */
const SECONDS = 30;

/** One search at a time, for the program that was in the editor when it began. Its result outlives the panel. */
export class Shortening {
  readonly within = signal(0);
  readonly original = signal<Program | undefined>(undefined);
  readonly best = signal<GolfResult | undefined>(undefined);
  /** The share of its time that the search has spent, while it runs. */
  readonly spent = signal<number | undefined>(undefined);
  readonly problem = signal<string | undefined>(undefined);

  /** Whether the editor holds the original's commands, the result's or neither. Comments may change freely. */
  readonly editorHolds = computed(() => {
    const code = this.page.work.reading.value.program?.code;
    if (code === undefined) return 'other';
    return code === this.original.value?.code
      ? 'original'
      : code === this.best.value?.program.code
        ? 'result'
        : 'other';
  });

  /** The result against the text as it now is, or as it last was. */
  readonly layout = computed(() => {
    const best = this.best.value;
    const base = this.editorHolds.value === 'original' ? this.page.work.program.value : this.original.value;
    return best && base && layOut(base, best.program.code, best.difference);
  });

  private stopper?: AbortController;

  constructor(private readonly page: Page) {
    page.work.openings.subscribe(() => this.reset());
  }

  async start(): Promise<void> {
    const { program } = this.page.work.reading.peek();
    this.reset(program);
    if (!program) {
      this.problem.value = 'The text cannot be read, so there is nothing to shorten yet.';
      return;
    }
    const stopper = new AbortController();
    this.stopper = stopper;
    this.spent.value = 0;
    const show = (best: GolfResult, spent?: number): void => {
      if (this.stopper !== stopper) return;
      if (best.program.code.length < program.code.length) this.best.value = best;
      this.spent.value = spent;
    };
    try {
      const threads = Math.max((navigator.hardwareConcurrency || 2) - 1, 1);
      const options = { seconds: SECONDS, within: this.within.peek(), threads, signal: stopper.signal };
      show(await golf(program, { ...options, onProgress: show }));
    } catch (error) {
      if (this.stopper !== stopper) return;
      const { message } = error as Error;
      this.problem.value = error instanceof StopError ? `Mend this first. ${message}` : `The search failed. ${message}`;
      this.spent.value = undefined;
    }
  }

  stop(): void {
    this.stopper?.abort();
  }

  apply(): void {
    const layout = this.layout.peek();
    if (!layout || this.editorHolds.peek() !== 'original') return;
    // What is applied is what was on show, even if a later result is on its way.
    this.abandon();
    this.original.value = this.page.work.program.peek();
    this.page.editor.replaceText(layout.text);
  }

  private abandon(): void {
    this.stop();
    this.stopper = undefined;
    this.spent.value = undefined;
  }

  private reset(original?: Program): void {
    batch(() => {
      this.abandon();
      this.original.value = original;
      this.best.value = undefined;
      this.problem.value = undefined;
    });
  }
}
