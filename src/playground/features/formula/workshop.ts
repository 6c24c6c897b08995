import { undoDepth } from '@codemirror/commands';
import { Transaction } from '@codemirror/state';
import { signal } from '@preact/signals';
import type { Remote } from 'comlink';
import { joinFormula, splitFormula } from '../../../formula/carried';
import type { FormulaHint } from '../../../formula/error';
import type { Accuracy, CompiledFormula } from '../../../formula/result';
import { debounce } from '../../core/debounce';
import type { HelperWorker } from '../../core/helper-worker';
import { latestOnly } from '../../core/latest';
import { messageOf } from '../../core/words';
import type { Page } from '../../page';
import { reader } from '../stack/background';
import { quick, thorough } from './background';
import type { Answer, FormulaJobs } from './worker';

/** The full check keeps a processor busy, so it waits until the typing pauses. */
const CHECK_DELAY = 600;
/** Starting a worker again is slow too, so an outdated compile is given this many ms to finish. */
const PATIENCE = 1000;

/** What is known of the formula and the code under it. */
export interface Findings {
  /** The text that `problem` and `hints` point into. */
  readonly formula: string;
  readonly problem?: FormulaHint;
  readonly hints?: readonly FormulaHint[];
  /** How near the code comes to the formula. It is only ever measured, never taken on trust. */
  readonly accuracy?: Accuracy;
  /** Whether the code came with the text, rather than from the compiler just now. */
  readonly isGiven?: boolean;
}

/** One state of the formula. Work on it is dropped once there is another. */
interface Version {
  readonly formula: string;
  /** When it was typed. A text that was opened, or changed by other means, has no time and is left as it is. */
  readonly typedAt?: number;
}

/**
 * Keeps a formula and its code together in the work's text, which drafts, links and exports all store. A keystroke goes
 * into that text at once, above the last code that compiled. New code follows, and only ever follows an edit.
 */
export class Workshop {
  readonly formula = signal('');
  readonly findings = signal<Findings>({ formula: '' });

  private version: Version = { formula: '' };
  /** The work's text as this class last left it. */
  private text?: string;
  private isOpen = true;
  private compilingSince?: number;
  private readonly checking = debounce(CHECK_DELAY, () => void this.check(this.version));
  private readonly compile = latestOnly((version: Version) => this.compileQuickly(version));

  constructor(private readonly page: Page) {}

  /** Takes up a text that was opened, undone or changed elsewhere. One with no formula is explained. */
  async follow(text: string): Promise<void> {
    if (text === this.text) return;
    this.text = text;
    const waiting = this.begin({ formula: '' });
    const program = this.page.work.program.peek();
    const formula =
      splitFormula(text)?.formula ?? (program.code ? (await reader.run((jobs) => jobs.explain(program))).text : '');
    if (this.version !== waiting) return;
    this.formula.value = formula;
    this.findings.value = { formula };
    this.compile(this.begin({ formula }));
  }

  edit(formula: string): void {
    const { work } = this.page;
    // A link in the editor would not be read as one under a formula.
    const code = work.reading.peek().program?.source ?? work.source.peek();
    const version = this.begin({ formula, typedAt: Date.now() });
    this.formula.value = formula;
    this.compile(version);
    this.write(version, splitFormula(code)?.source ?? code);
  }

  /** The code for the last keystroke is still written when it comes. */
  close(): void {
    this.isOpen = false;
    this.checking.cancel();
    thorough.cancel();
  }

  private begin(version: Version): Version {
    this.version = version;
    if (performance.now() - (this.compilingSince ?? Infinity) > PATIENCE) quick.cancel();
    this.checking.cancel();
    thorough.cancel();
    return version;
  }

  private async compileQuickly(version: Version): Promise<void> {
    const { formula } = version;
    if (!formula.trim()) {
      this.findings.value = { formula };
      return;
    }
    this.compilingSince = performance.now();
    const answer = await this.ask(version, quick, (jobs) => jobs.compile(formula));
    this.compilingSince = undefined;
    if (!answer) return;
    if (this.mayWrite(version)) this.accept(version, answer);
    else this.findings.value = { formula, problem: answer.problem, hints: answer.value?.hints, isGiven: true };
    if (answer.value && this.isOpen) this.checking.schedule();
  }

  private async check(version: Version): Promise<void> {
    const { formula } = version;
    const findings = this.findings.peek();
    if (findings.isGiven) {
      const { code } = this.page.work.program.peek();
      const answer = await this.ask(version, thorough, (jobs) => jobs.measure(formula, code));
      if (answer) this.findings.value = { ...findings, accuracy: answer.value, problem: answer.problem };
    } else {
      const answer = await this.ask(version, thorough, (jobs) => jobs.check(formula));
      if (answer) this.accept(version, answer);
    }
  }

  /** A formula that is opened with no code at all has none to lose. */
  private mayWrite({ typedAt }: Version): boolean {
    const isBare = splitFormula(this.text ?? '')?.source.trim() === '';
    return typedAt !== undefined || (isBare && undoDepth(this.page.editor.view.state) === 0);
  }

  private accept(version: Version, { value, problem }: Answer<CompiledFormula>): void {
    if (value) this.write(version, value.source);
    this.findings.value = { formula: version.formula, problem, hints: value?.hints, accuracy: value?.accuracy };
  }

  /** Nothing, if the formula or the text has moved on by the time of the answer. */
  private async ask<Value>(
    version: Version,
    worker: HelperWorker<FormulaJobs>,
    job: (jobs: Remote<FormulaJobs>) => Promise<Answer<Value>>,
  ): Promise<Answer<Value> | undefined> {
    const answer = await worker.run(job).catch((error) => {
      const wasCancelled = error instanceof DOMException && error.name === 'AbortError';
      return wasCancelled ? undefined : { problem: { message: messageOf(error), from: 0, to: 0 } };
    });
    return version === this.version && this.text === this.page.work.source.peek() ? answer : undefined;
  }

  /** Code bears the time of its keystroke, however late it comes, and so one undo takes back both. */
  private write({ formula, typedAt }: Version, code: string): void {
    const { view } = this.page.editor;
    const text = view.state.toText(joinFormula(formula, code)).toString();
    if (text === this.text) return;
    this.text = text;
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: text },
      selection: { anchor: text.length },
      userEvent: 'input.type',
      annotations: typedAt === undefined ? Transaction.addToHistory.of(false) : Transaction.time.of(typedAt),
    });
  }
}
