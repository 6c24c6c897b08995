import { describeStop } from '../language/diagnostics';
import { checkCoordinate } from '../language/limits';
import type { Program } from '../language/program';
import { compile } from '../language/reader';
import { SourceError } from '../language/source-error';
import { Player } from '../render/player';
import type { ShownFrame } from '../render/renderer';
import type { FxytCanvasError } from './problem';
import { sourceLink } from './source-link';
import { View } from './view';

/** Lets a server import the module. */
const BaseElement: typeof HTMLElement = globalThis.HTMLElement ?? class {};

const ATTRIBUTES = ['code', 'autoplay', 'controls', 't', 'alt', 'playground'] as const;

/** `<fxyt-canvas code="XY^">` shows an FXYT program. */
export class FxytCanvasElement extends BaseElement {
  static readonly observedAttributes = ATTRIBUTES;

  readonly #view = new View(this.attachShadow({ mode: 'open' }), {
    toggle: () => (this.paused ? this.play() : this.pause()),
    seek: (t) => {
      this.pause();
      this.t = t;
    },
  });
  readonly #watcher = new IntersectionObserver((entries) => {
    this.#onScreen = entries[entries.length - 1].isIntersecting;
    this.#drive();
  });
  /** Exists only while the element is in a page and has a program, so a discarded element holds nothing. */
  #player?: Player;
  #program?: Program;
  #link?: string;
  #t = 0;
  #wantsToPlay = false;
  #onScreen = false;
  /** What is wrong with the code or the frame on show, and with the `t` attribute. */
  readonly #problems: { picture?: FxytCanvasError; t?: FxytCanvasError } = {};

  /** Source text or a link. */
  get code(): string {
    return this.getAttribute('code') ?? '';
  }

  set code(code: string) {
    this.setAttribute('code', code ?? '');
  }

  get autoplay(): boolean {
    return this.hasAttribute('autoplay');
  }

  set autoplay(autoplay: boolean) {
    this.toggleAttribute('autoplay', Boolean(autoplay));
  }

  get controls(): boolean {
    return this.hasAttribute('controls');
  }

  set controls(controls: boolean) {
    this.toggleAttribute('controls', Boolean(controls));
  }

  /** Describes the picture to those who cannot see it. */
  get alt(): string {
    return this.getAttribute('alt') ?? '';
  }

  set alt(alt: string) {
    this.setAttribute('alt', alt ?? '');
  }

  /** The address of the playground that the link to the source opens. */
  get playground(): string {
    return this.getAttribute('playground') ?? '';
  }

  set playground(playground: string) {
    this.setAttribute('playground', playground ?? '');
  }

  /** The current frame. It moves during playback, while the attribute keeps its value. */
  get t(): number {
    return this.#t;
  }

  set t(t: number) {
    // Frameworks hand an attribute's text to the property of the same name.
    const frame = typeof t === 'string' && /^\s*\d+\s*$/.test(t) ? Number(t) : t;
    checkCoordinate('t', frame);
    this.#t = frame;
    this.#problems.t = undefined;
    this.#player?.seek(frame);
    this.#render();
  }

  /** True until play is asked for, and at an error or halt. Resting off screen does not count. */
  get paused(): boolean {
    return !this.#wantsToPlay || this.#problems.picture !== undefined;
  }

  /** What is wrong now, as the latest `error` event told it. */
  get error(): FxytCanvasError | null {
    return this.#problems.picture ?? this.#problems.t ?? null;
  }

  /** From an error or halt, this starts again at frame 0. */
  play(): void {
    this.#wantsToPlay = true;
    if (this.#player?.stopped) this.#player.seek(0);
    this.#drive();
  }

  pause(): void {
    this.#wantsToPlay = false;
    this.#drive();
  }

  connectedCallback(): void {
    this.#adoptEarlyProperties();
    this.#view.adoptStyles();
    this.#watcher.observe(this);
    if (!this.#player) this.#load();
  }

  disconnectedCallback(): void {
    // A move is a removal and an insertion in one go; it keeps its player.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#watcher.disconnect();
      this.#onScreen = false;
      this.#release();
    });
  }

  attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    if (name === 't') this.#readFrame(value);
    if (name === 'code' && value !== before) this.#readCode(value ?? '');
    this.#link = this.#program && sourceLink(this.#program, this.playground);
    if (name === 'autoplay' && this.autoplay !== (before !== null)) {
      this.#wantsToPlay = this.autoplay && !matchMedia('(prefers-reduced-motion: reduce)').matches;
    }
    this.#drive();
  }

  /** Properties set before this script loaded would hide the accessors. */
  #adoptEarlyProperties(): void {
    for (const name of ATTRIBUTES.filter((attribute) => Object.hasOwn(this, attribute))) {
      const value = this[name];
      Reflect.deleteProperty(this, name);
      if (name === 't') this.#readFrame(`${value}`);
      else Reflect.set(this, name, value);
    }
  }

  #readFrame(text: string | null): void {
    try {
      Reflect.set(this, 't', text || 0);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.#report('t', { kind: 'attribute', message: error.message });
    }
  }

  #readCode(text: string): void {
    this.#problems.picture = undefined;
    try {
      this.#program = compile(text);
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      this.#program = undefined;
      this.#release();
      this.#view.clearPicture();
      this.#report('picture', { kind: 'source', message: error.message, line: error.line, column: error.column });
    }
    this.#load();
  }

  #load(): void {
    if (this.#program && this.isConnected) {
      this.#player ??= new Player(this.#view.canvas, {
        direct: true,
        onFrame: (frame) => this.#onFrame(frame),
        onChange: () => {
          this.#t = this.#player?.t ?? this.#t;
        },
      });
      void this.#player.load(this.#program, this.#t);
    }
    this.#drive();
  }

  #release(): void {
    this.#player?.dispose();
    this.#player = undefined;
  }

  #drive(): void {
    const player = this.#player;
    if (!this.#wantsToPlay || !this.#onScreen) player?.pause();
    // Playing from a stop would rewind, which scrolling into view must not do.
    else if (player && !player.playing && !player.stopped) player.play();
    this.#render();
  }

  #onFrame({ program, outcome }: ShownFrame): void {
    if (program !== this.#program) return;
    if (outcome.kind === 'ok') this.#problems.picture = undefined;
    else this.#report('picture', { ...outcome, message: describeStop(program, outcome) });
    this.#drive();
  }

  #report(about: 'picture' | 't', problem: FxytCanvasError): void {
    if (this.#problems[about]?.message === problem.message) return;
    this.#problems[about] = problem;
    // Later, so that a listener added just after the element still hears it. It does not bubble to window.onerror.
    setTimeout(() => this.dispatchEvent(new CustomEvent('error', { detail: problem })));
  }

  #render(): void {
    const animated = (this.#program?.frameCount ?? 1) > 1;
    this.#view.show({
      label: this.alt || (animated ? 'An animation drawn by an FXYT program' : 'A picture drawn by an FXYT program'),
      message: this.error?.message ?? '',
      controls: this.controls && (animated || this.#link !== undefined),
      animated,
      link: this.#link,
      playing: !this.paused,
      t: this.#t,
    });
  }
}
