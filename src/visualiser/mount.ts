import { h, render } from 'preact';
import { Controller, type Studio } from './controller';
import type { Preferences } from './preferences';
import { keepAwake } from './screen/wake-lock';
import { Show } from './show';
import { captureKeyboard } from './ui/keyboard';
import { Overlay } from './ui/overlay';
import { followPointer } from './ui/pointer';
import './ui/visualiser.css';

/** Makes the playground's part of the controls, once the rest exists. */
type CreateStudio = (show: Show, screen: HTMLElement, close: () => void) => Studio;

/** Covers the page with a show and its controls. Without a studio it is live, and shows no errors or messages. */
export function mount(preferences: Preferences, onClose: () => void, createStudio?: CreateStudio): Controller {
  const opener = document.activeElement as HTMLElement | null;
  // A modal dialog makes the page inert, but only an element inside it may go fullscreen.
  const dialog = append(document.body, 'dialog', { className: 'visualiser over-picture', ariaLabel: 'Visualiser' });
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
    onClose();
  };
  // Android's back gesture closes a dialog by itself.
  dialog.addEventListener('close', close);

  const show = new Show(preferences, { canvas, screen: picture, live: !createStudio }, life.signal);
  const controller = new Controller(show, screen, close, createStudio?.(show, screen, close));
  render(h(Overlay, { controller }), overlay);
  captureKeyboard(controller, life.signal);
  followPointer(controller, picture);
  keepAwake(life.signal);
  return controller;
}

function append<Tag extends keyof HTMLElementTagNameMap>(
  parent: HTMLElement,
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
): HTMLElementTagNameMap[Tag] {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}
