import type { Controller } from '../controller';

export interface Shortcut {
  /** As `KeyboardEvent.key` has them, in lower case. */
  readonly keys: readonly string[];
  readonly legend: string;
  readonly action: string;
  run(controller: Controller): void;
}

export const SHORTCUTS: readonly Shortcut[] = [
  { keys: [' '], legend: 'Space', action: 'Play or pause', run: ({ show }) => show.togglePlaying() },
  { keys: ['arrowleft'], legend: '←', action: 'Previous piece', run: ({ show }) => show.step('previous') },
  { keys: ['arrowright'], legend: '→', action: 'Next piece', run: ({ show }) => show.step('next') },
  { keys: ['l'], legend: 'L', action: 'Fit, fill or tile', run: (controller) => controller.cycleLayout() },
  { keys: ['p'], legend: 'P', action: 'Change playlist', run: (controller) => controller.cycleProgramme() },
  { keys: ['s'], legend: 'S', action: 'Shuffle', run: (controller) => controller.toggleShuffle() },
  { keys: ['a'], legend: 'A', action: 'Audio file', run: (controller) => controller.chooseFile() },
  { keys: ['m'], legend: 'M', action: 'Microphone', run: (controller) => controller.toggleMicrophone() },
  { keys: ['f'], legend: 'F', action: 'Fullscreen', run: (controller) => controller.toggleFullscreen() },
  { keys: ['o'], legend: 'O', action: 'Options', run: (controller) => controller.togglePanel('options') },
  { keys: ['?'], legend: '?', action: 'Shortcuts', run: (controller) => controller.togglePanel('shortcuts') },
  { keys: ['escape', 'v'], legend: 'Esc, V', action: 'Close', run: (controller) => controller.back() },
];

/** Takes over the keyboard until `signal` aborts. Listening first, on the window, keeps keys from the page below. */
export function captureKeyboard(controller: Controller, signal: AbortSignal): void {
  for (const type of ['keydown', 'keypress', 'keyup', 'paste']) {
    addEventListener(type, (event) => event.stopPropagation(), { capture: true, signal });
  }
  addEventListener('keydown', (event) => onKeyDown(event, controller), { capture: true, signal });
}

function onKeyDown(event: KeyboardEvent, controller: Controller): void {
  controller.idle.wake();
  if (event.ctrlKey || event.metaKey || event.altKey || belongsToControl(event)) return;
  if (event.key === 'Tab') wrapFocus(event, controller.screen);
  const shortcut = SHORTCUTS.find(({ keys }) => keys.includes(event.key.toLowerCase()));
  if (!shortcut) return;
  event.preventDefault();
  if (!event.repeat) shortcut.run(controller);
}

function belongsToControl({ key, target }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (key === ' ') return target.matches('button, input');
  return key.startsWith('Arrow') && target.matches('[type="radio"]');
}

/** A modal dialog keeps focus off the page, but would let it out into the browser's own bars. */
function wrapFocus(event: KeyboardEvent, screen: HTMLElement): void {
  const stops = [...screen.querySelectorAll<HTMLElement>('button, input:not([hidden]), [tabindex="0"]')];
  if (event.shiftKey) stops.reverse();
  const focused = document.activeElement as HTMLElement;
  if (stops.includes(focused) && focused !== stops.at(-1)) return;
  event.preventDefault();
  stops[0].focus();
}
