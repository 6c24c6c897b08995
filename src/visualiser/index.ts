import { h, render } from 'preact';
import { checkCoordinate } from '../language/limits';
import { Controller } from './controller';
import { Display } from './picture/display';
import { keepAwake } from './screen/wake-lock';
import { type Material, Show } from './show';
import { captureKeyboard } from './ui/keyboard';
import { Overlay } from './ui/overlay';
import { followPointer } from './ui/pointer';
import './ui/visualiser.css';

export interface VisualiserOptions extends Material {
  /** Called once, however the visualiser comes to close. */
  onClose(): void;
}

/** Covers the page with the visualiser, in fullscreen if the browser allows. */
export function openVisualiser(options: VisualiserOptions): { close(): void } {
  checkCoordinate('t', options.t);
  const opener = document.activeElement as HTMLElement | null;
  // A modal dialog makes the page inert, but only an element inside it may go fullscreen.
  const dialog = append(document.body, 'dialog', { className: 'visualiser', ariaLabel: 'Visualiser' });
  const screen = append(dialog, 'div', { className: 'visualiser-screen', tabIndex: -1, autofocus: true });
  const picture = append(screen, 'div', { className: 'visualiser-picture' });
  const canvas = append(picture, 'canvas', { role: 'img', ariaLabel: 'The program’s picture' });
  const overlay = append(screen, 'div', {});
  dialog.showModal();

  const life = new AbortController();
  const close = (): void => {
    if (life.signal.aborted) return;
    life.abort();
    render(null, overlay);
    // Removing it ends fullscreen too, which would keep the opener from taking focus.
    dialog.remove();
    opener?.focus();
    options.onClose();
  };
  // Android's back gesture closes a dialog by itself.
  dialog.addEventListener('close', close);

  const show = new Show(options, new Display(canvas, picture), life.signal);
  const controller = new Controller(show, screen, close, life.signal);
  render(h(Overlay, { controller }), overlay);
  captureKeyboard(controller, life.signal);
  followPointer(controller, picture);
  keepAwake(life.signal);
  // Opened from an address, there is no gesture to pay for fullscreen.
  if (navigator.userActivation?.isActive !== false) void controller.fullscreen.toggle();
  return { close };
}

function append<Tag extends keyof HTMLElementTagNameMap>(
  parent: HTMLElement,
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
): HTMLElementTagNameMap[Tag] {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}
