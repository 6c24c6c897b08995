import { signal } from '@preact/signals';

const IDLE_DELAY = 3000;

/** Whether the user has left the visualiser alone for a while. */
export class Idle {
  readonly active = signal(false);
  private timer?: ReturnType<typeof setTimeout>;

  constructor(closed: AbortSignal) {
    closed.addEventListener('abort', () => clearTimeout(this.timer));
    this.wake();
  }

  wake(): void {
    this.active.value = false;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.rest(), IDLE_DELAY);
  }

  rest(): void {
    this.active.value = true;
  }
}
