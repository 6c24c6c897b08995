import { FRAME_COUNT, SIZE } from '../language/limits';
import { DirectSurface } from '../render/direct-surface';
import { revealOnDemand } from './reveal';
import css from './view.css?inline';

export interface ViewState {
  label: string;
  message: string;
  controls: boolean;
  animated: boolean;
  /** The address of the source, if there is one. */
  link: string | undefined;
  playing: boolean;
  t: number;
}

export interface ViewActions {
  toggle(): void;
  seek(t: number): void;
}

const SVG = 'http://www.w3.org/2000/svg';
const PLAY_ICON = 'M3 1l11 7-11 7z';
const PAUSE_ICON = 'M3 2h4v12H3zM9 2h4v12H9z';

const sheets = new WeakMap<Document, CSSStyleSheet>();

/** The element's shadow tree. It uses no markup strings and no <style>, which a page's policy may forbid. */
export class View {
  readonly canvas = create('canvas', { part: 'picture', role: 'img', width: `${SIZE}`, height: `${SIZE}` });
  private readonly message = create('p', { part: 'message', class: 'message', role: 'status' });
  private readonly controls = create('div', { part: 'controls', class: 'controls', hidden: '' });
  private readonly button = create('button', { type: 'button' });
  private readonly icon = document.createElementNS(SVG, 'path');
  private readonly scrubber = create('input', { type: 'range', max: `${FRAME_COUNT - 1}`, 'aria-label': 'Frame' });
  private readonly time = create('span', { class: 'time', 'aria-hidden': 'true' });
  private readonly link = create('a', { part: 'source', target: '_blank', rel: 'noopener' });
  private shown?: ViewState;

  constructor(
    private readonly root: ShadowRoot,
    actions: ViewActions,
  ) {
    const svg = document.createElementNS(SVG, 'svg');
    svg.setAttribute('viewBox', '0 0 16 16');
    svg.setAttribute('aria-hidden', 'true');
    svg.append(this.icon);
    this.button.append(svg);
    this.button.addEventListener('click', () => actions.toggle());
    this.scrubber.addEventListener('input', () => actions.seek(this.scrubber.valueAsNumber));
    this.link.textContent = 'Source';
    this.controls.append(this.button, this.scrubber, this.time, this.link);
    revealOnDemand(root.host as HTMLElement, this.controls);
    const overlay = create('div', { class: 'overlay' });
    overlay.append(this.message, this.controls);
    root.append(this.canvas, overlay);
  }

  /** A constructed sheet belongs to one document, and is dropped when the element moves to another. */
  adoptStyles(): void {
    const owner = this.root.ownerDocument;
    if (!owner.defaultView) return;
    let sheet = sheets.get(owner);
    if (!sheet) {
      sheet = new owner.defaultView.CSSStyleSheet();
      sheet.replaceSync(css);
      sheets.set(owner, sheet);
    }
    this.root.adoptedStyleSheets = [sheet];
  }

  /** Runs at every frame, so it touches only what has changed. */
  show(state: ViewState): void {
    const changed = (key: keyof ViewState): boolean => state[key] !== this.shown?.[key];
    if (changed('label')) this.canvas.setAttribute('aria-label', state.label);
    if (changed('message')) this.message.textContent = state.message;
    if (changed('controls')) this.controls.hidden = !state.controls;
    if (changed('animated')) {
      this.controls.classList.toggle('still', !state.animated);
      for (const part of [this.button, this.scrubber, this.time]) part.hidden = !state.animated;
    }
    if (changed('link') || !this.shown) {
      this.link.hidden = !state.link;
      if (state.link) this.link.href = state.link;
    }
    if (changed('playing')) {
      this.controls.classList.toggle('playing', state.playing);
      this.button.setAttribute('aria-label', state.playing ? 'Pause' : 'Play');
      this.icon.setAttribute('d', state.playing ? PAUSE_ICON : PLAY_ICON);
    }
    if (changed('t')) this.scrubber.value = this.time.textContent = `${state.t}`;
    this.shown = state;
  }

  clearPicture(): void {
    const surface = new DirectSurface(this.canvas);
    surface.clear();
    surface.dispose();
  }
}

function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}
