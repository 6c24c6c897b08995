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
    // `active` hears of a change only at the next refresh.
    const leaving = document.fullscreenElement === this.element;
    const change = leaving ? document.exitFullscreen() : this.element.requestFullscreen({ navigationUI: 'hide' });
    return change.then(
      () => true,
      () => false,
    );
  }
}
