import { FxytCanvasElement } from './fxyt-canvas';

export type { FxytCanvasError } from './problem';
export type { FxytCanvasElement };

declare global {
  interface HTMLElementTagNameMap {
    'fxyt-canvas': FxytCanvasElement;
  }
}

// A server has no registry, and a page with two pasted snippets loads this script twice.
if (typeof customElements !== 'undefined' && !customElements.get('fxyt-canvas')) {
  customElements.define('fxyt-canvas', FxytCanvasElement);
}
