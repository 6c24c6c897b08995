import { batch, computed, signal } from '@preact/signals';
import { SIZE } from '../../language/limits';
import type { Stop } from '../../language/outcome';
import { traceCell } from '../../language/trace';
import { frameNumber, goTo, player } from './playback';
import { tool } from './view';
import { animated, program } from './work';

export interface Cell {
  x: number;
  y: number;
}

/** The cell under the pointer or the keyboard's marker. */
export const pointedCell = signal<Cell | undefined>(undefined);
export const pickedCell = signal<Cell>({ x: SIZE / 2, y: SIZE / 2 });

/** Whether erring frames show their cells in place of plain red. */
export const faultView = signal(false);
/** How many cells the fault view has marked. */
export const faultCount = signal<number | undefined>(undefined);

export const trace = computed(() =>
  tool.value === 'inspector'
    ? traceCell(program.value, pickedCell.value.x, pickedCell.value.y, frameNumber.value)
    : undefined,
);

/** How many commands to run. Infinity stays at the end, however the run changes. */
const wantedSteps = signal(Number.POSITIVE_INFINITY);
export const stepsTaken = computed(() => Math.min(wantedSteps.value, trace.value?.steps.length ?? 0));
export const currentStep = computed(() => trace.value?.steps[stepsTaken.value - 1]);

export function goToStep(step: number): void {
  wantedSteps.value = step >= (trace.value?.steps.length ?? 0) ? Number.POSITIVE_INFINITY : Math.max(step, 0);
}

export function inspect(cell: Cell): void {
  batch(() => {
    if (animated.value) player.pause();
    pickedCell.value = cell;
    tool.value = 'inspector';
  });
}

/** Opens the cell that errs or halts, at the command that does it. */
export function inspectStop({ x, y, t }: Stop): void {
  batch(() => {
    if (animated.value) goTo(t);
    wantedSteps.value = Number.POSITIVE_INFINITY;
    inspect({ x, y });
  });
}

export function toggleFaultView(): void {
  faultView.value = !faultView.value;
}

export function clampToCanvas(coordinate: number): number {
  return Math.min(Math.max(Math.floor(coordinate), 0), SIZE - 1);
}
