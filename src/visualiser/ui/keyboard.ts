import { claimShortcut, type Shortcut } from '../../ui/shortcuts';
import type { Controller } from '../controller';

interface Command extends Shortcut {
  readonly keys: readonly string[];
  readonly action: string;
  /** How its keys are shown, if not as they are named. */
  readonly legend?: string;
  run(): void;
}

export function commandsOf(controller: Controller): Command[] {
  const { show, preferences, studio } = controller;
  const inStudio: Command[] = studio
    ? [
        { keys: ['ArrowLeft'], legend: '←', action: 'Previous piece', run: () => studio.programmes.step('previous') },
        { keys: ['ArrowRight'], legend: '→', action: 'Next piece', run: () => studio.programmes.step('next') },
        { keys: ['P'], action: 'Change playlist', run: () => studio.programmes.cycle() },
        { keys: ['S'], action: 'Shuffle', run: () => preferences.cycle('shuffle') },
        { keys: ['E'], action: 'Edit this piece', run: studio.edit },
        { keys: ['I'], action: 'Screenshot', run: studio.saveScreenshot },
        { keys: ['W'], action: 'Second window', run: studio.openSecondWindow },
      ]
    : [];
  return [
    { keys: [' '], legend: 'Space', action: 'Play or pause', run: () => show.togglePlaying() },
    ...inStudio,
    { keys: ['K'], action: 'Change look', run: () => preferences.cycle('look') },
    { keys: ['L'], action: 'Fit, fill or tile', run: () => preferences.cycle('layout') },
    { keys: ['B'], action: 'Smooth motion', run: () => preferences.cycle('smoothMotion') },
    { keys: ['C'], action: 'Show the code', run: () => preferences.cycle('code') },
    { keys: ['A'], action: 'Audio file', run: () => controller.chooseFile() },
    { keys: ['M'], action: 'Microphone', run: () => controller.toggleMicrophone() },
    { keys: ['F'], action: 'Fullscreen', run: () => controller.toggleFullscreen() },
    { keys: ['O'], action: 'Options', run: () => controller.togglePanel('options') },
    { keys: ['?'], action: 'Shortcuts', run: () => controller.togglePanel('shortcuts') },
    { keys: ['Escape', 'V'], legend: 'Esc, V', action: studio ? 'Close' : 'Close panel', run: () => controller.back() },
  ];
}

/** Takes over the keyboard until `signal` aborts. Listening first, on the window, keeps keys from the page below. */
export function captureKeyboard(controller: Controller, signal: AbortSignal): void {
  for (const type of ['keydown', 'keypress', 'keyup', 'paste']) {
    addEventListener(type, (event) => event.stopPropagation(), { capture: true, signal });
  }
  const commands = commandsOf(controller);
  const onKeyDown = (event: KeyboardEvent): void => {
    // A performer switching windows must not bring the controls up before the audience.
    if (controller.studio || !(event.altKey || event.metaKey || event.ctrlKey)) controller.idle.wake();
    if (event.key === 'Tab' && !event.ctrlKey) wrapFocus(event, controller.screen);
    // Alt with an arrow is the browser's Back or Forward.
    if (!(event.altKey && event.key.startsWith('Arrow'))) claimShortcut(event, commands)?.run();
  };
  addEventListener('keydown', onKeyDown, { capture: true, signal });
}

/** A modal dialog keeps focus off the page, but would let it out into the browser's own bars. */
function wrapFocus(event: KeyboardEvent, screen: HTMLElement): void {
  const stops = [...screen.querySelectorAll<HTMLElement>('button, select, input:checked, [tabindex="0"]')];
  if (event.shiftKey) stops.reverse();
  const focused = document.activeElement as HTMLElement;
  if (stops.includes(focused) && focused !== stops.at(-1)) return;
  event.preventDefault();
  stops[0].focus();
}
