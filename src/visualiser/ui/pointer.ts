import type { Controller } from '../controller';

/** CSS pixels. */
const SWIPE_LENGTH = 60;

/** Mouse, touch and dropped files. The listeners go when the screen does. */
export function followPointer(controller: Controller, picture: HTMLElement): void {
  const { screen, idle, studio, panel } = controller;
  let press: PointerEvent | undefined;

  screen.addEventListener('pointermove', ({ pointerType }) => pointerType === 'mouse' && idle.wake());
  // A finger wakes the controls only once its tap is over, so that the tap cannot land on a button it reveals.
  screen.addEventListener('click', ({ target }) => {
    if (!picture.contains(target as Node)) idle.wake();
    else if (panel.value) controller.closePanel();
    else if (idle.active.value || press?.pointerType === 'mouse') idle.wake();
    else idle.rest();
  });

  picture.addEventListener('pointerdown', (event) => {
    press = event;
  });
  picture.addEventListener('pointerup', ({ pointerId, pointerType, clientX, clientY }) => {
    if (pointerType === 'mouse' || pointerId !== press?.pointerId) return;
    const across = clientX - press.clientX;
    if (Math.abs(across) < Math.max(SWIPE_LENGTH, Math.abs(clientY - press.clientY))) return;
    studio?.programmes.step(across < 0 ? 'next' : 'previous');
    idle.wake();
  });
  picture.addEventListener('dblclick', () => press?.pointerType === 'mouse' && controller.toggleFullscreen());

  // The page below would open a dropped file as a program.
  for (const type of ['dragenter', 'dragover', 'dragleave', 'drop']) {
    screen.addEventListener(type, (event) => {
      event.preventDefault();
      event.stopPropagation();
    });
  }
  screen.addEventListener('drop', ({ dataTransfer }) => controller.playFile(dataTransfer?.files[0]));
}
