import { signal } from '@preact/signals';

export type ToolName = 'inspector' | 'reference' | 'shader' | 'keypad';
export type DialogName = 'menu' | 'gallery' | 'pieces' | 'share' | 'export' | 'help';

/** The panel open under the editor. */
export const tool = signal<ToolName | undefined>(undefined);
export const dialog = signal<DialogName | undefined>(undefined);
export const tutorialOpen = signal(false);
export const visualiserOpen = signal(false);
/** Whether to offer the tutorial. */
export const newcomer = signal(false);

export function toggleTool(name: ToolName): void {
  tool.value = tool.value === name ? undefined : name;
}

export function closeDialog(): void {
  dialog.value = undefined;
}

export function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}
