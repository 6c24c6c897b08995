import { signal } from '@preact/signals';

/** Fullscreen for one element. Without it, the element covers the viewport all the same. */
export class Fullscreen {
  readonly available = Boolean(document.fullscreenEnabled);
  readonly active = signal(false);

  constructor(
    private readonly element: HTMLElement,
    closed: AbortSignal,
  ) {
    const follow = (): void => {
      this.active.value = document.fullscreenElement === element;
    };
    // Removing the element ends fullscreen, so closing has nothing else to undo.
    document.addEventListener('fullscreenchange', follow, { signal: closed });
  }

  /** Whether the browser agreed. It does so only soon after a key press, click or tap. */
  async toggle(): Promise<boolean> {
    if (!this.available) return false;
    const change = this.active.value
      ? document.exitFullscreen()
      : this.element.requestFullscreen({ navigationUI: 'hide' });
    return change.then(
      () => true,
      () => false,
    );
  }
}
