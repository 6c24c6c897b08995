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

/** On a touch screen, a tap on the code brings up the keypad. Whoever closes that wants their own keyboard. */
export const prefersKeypad = signal(usesTouch());

export function toggleKeypad(): void {
  toggleTool('keypad');
  prefersKeypad.value = tool.value === 'keypad' && usesTouch();
}

export function closeDialog(): void {
  dialog.value = undefined;
}

export function usesTouch(): boolean {
  return matchMedia('(pointer: coarse)').matches;
}

export function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}
