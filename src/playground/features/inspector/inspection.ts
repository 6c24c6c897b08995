import { batch, computed, signal } from '@preact/signals';
import { SIZE } from '../../../language/limits';
import type { Stop } from '../../../language/outcome';
import { traceCell } from '../../../language/trace';
import type { Page } from '../../page';

export const PANEL = 'inspector';

export interface Cell {
  x: number;
  y: number;
}

/** The cell being looked at, and the place in its run. */
export class Inspection {
  /** The cell under the pointer or the keyboard's marker. */
  readonly pointedCell = signal<Cell | undefined>(undefined);
  readonly pickedCell = signal<Cell>({ x: SIZE / 2, y: SIZE / 2 });

  /** Whether erring frames show their cells in place of plain red. */
  readonly faultView = signal(false);
  /** How many cells the fault view has marked. */
  readonly faultCount = signal<number | undefined>(undefined);

  readonly active = computed(() => this.page.view.tool.value === PANEL);
  readonly trace = computed(() => {
    if (!this.active.value) return undefined;
    const { x, y } = this.pickedCell.value;
    return traceCell(this.page.work.program.value, x, y, this.page.playback.frameNumber.value);
  });

  readonly stepsTaken = computed(() => Math.min(this.wantedSteps.value, this.trace.value?.steps.length ?? 0));
  readonly currentStep = computed(() => this.trace.value?.steps[this.stepsTaken.value - 1]);
  /** Where the current step's command stands in the editor. */
  readonly stepOffset = computed(
    () => this.currentStep.value && this.page.work.programInEditor.value?.offsets[this.currentStep.value.position - 1],
  );

  /** How many commands to run. Infinity stays at the end, however the run changes. */
  private readonly wantedSteps = signal(Number.POSITIVE_INFINITY);

  constructor(private readonly page: Page) {}

  goToStep(step: number): void {
    const atEnd = step >= (this.trace.value?.steps.length ?? 0);
    this.wantedSteps.value = atEnd ? Number.POSITIVE_INFINITY : Math.max(step, 0);
  }

  inspect(cell: Cell): void {
    const { work, playback, view } = this.page;
    batch(() => {
      if (work.animated.value) playback.player.pause();
      this.pickedCell.value = cell;
      view.tool.value = PANEL;
    });
  }

  /** Opens the cell that errs or halts, at the command that does it. */
  inspectStop({ x, y, t }: Stop): void {
    batch(() => {
      if (this.page.work.animated.value) this.page.playback.goTo(t);
      this.wantedSteps.value = Number.POSITIVE_INFINITY;
      this.inspect({ x, y });
    });
  }

  toggle(): void {
    if (this.active.value) this.page.view.toggleTool(PANEL);
    else this.inspect(this.pickedCell.value);
  }

  toggleFaultView(): void {
    this.faultView.value = !this.faultView.value;
  }
}

export function clampToCanvas(coordinate: number): number {
  return Math.min(Math.max(Math.floor(coordinate), 0), SIZE - 1);
}
