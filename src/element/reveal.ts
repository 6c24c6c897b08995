/** The ms that controls stay after the last sign that they are wanted. */
const LINGER = 3000;

/** Gives `controls` the class `wanted` for a while after a mouse moves over `area`, or a finger taps it. */
export function revealOnDemand(area: HTMLElement, controls: HTMLElement): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let touched = false;
  const want = (wanted: boolean): void => {
    clearTimeout(timer);
    controls.classList.toggle('wanted', wanted);
    if (wanted) timer = setTimeout(() => want(false), LINGER);
  };
  area.addEventListener('pointermove', ({ pointerType }) => pointerType !== 'touch' && want(true));
  area.addEventListener('pointerleave', ({ pointerType }) => pointerType !== 'touch' && want(false));
  area.addEventListener('pointerdown', ({ pointerType }) => {
    touched = pointerType === 'touch';
  });
  // Not before the click, or the tap that brings the controls would also press them.
  area.addEventListener('click', (event) => {
    const dismisses = touched && controls.classList.contains('wanted') && !event.composedPath().includes(controls);
    want(!dismisses);
  });
}
