import { checkCoordinate } from '../language/limits';
import { mount } from './mount';
import type { Piece } from './playlist/audition';
import { type Material, Programmes } from './playlist/programmes';
import { Preferences, type Query } from './preferences';
import { takeScreenshot } from './screen/screenshot';
import type { Show } from './show';

export interface VisualiserOptions extends Material {
  /** What the page's address asks for. */
  readonly query: Query;
  /** Whether an address opened it, in which case it plays what the address names and not what was played last. */
  readonly linked: boolean;
  /** Called with what the address should say, at first and whenever that changes. */
  onQuery(query: Record<string, string>): void;
  /** Called after closing, with a piece to put in the editor. */
  onEdit(piece: Piece): void;
  /** Saves the picture, and gives the name of its file. */
  onScreenshot(png: Blob, piece: Piece): string;
  /** Called after closing. */
  onSecondWindow(): void;
  /** Called once, however the visualiser comes to close. */
  onClose(): void;
}

/** Covers the page with the visualiser, in fullscreen if the browser allows. */
export function openVisualiser(options: VisualiserOptions): { close(): void } {
  checkCoordinate('t', options.t);
  const { query, linked } = options;
  const preferences = new Preferences(query, linked ? { playlist: 'current' } : {});
  const controller = mount(preferences, options.onClose, (show, screen, close) => {
    const programmes = new Programmes(show, options, !linked);
    return {
      programmes,
      edit(): void {
        close();
        if (!programmes.showsCurrent) options.onEdit(show.piece.value);
      },
      saveScreenshot: () => void saveScreenshot(show, screen, options.onScreenshot),
      openSecondWindow(): void {
        close();
        options.onSecondWindow();
      },
    };
  });
  controller.show.keep(() => options.onQuery(preferences.query.value));
  // Opened from an address, there is no gesture to pay for fullscreen.
  if (navigator.userActivation?.isActive !== false) void controller.fullscreen.toggle();
  return { close: controller.close };
}

async function saveScreenshot(show: Show, screen: HTMLElement, save: VisualiserOptions['onScreenshot']): Promise<void> {
  const piece = show.piece.value;
  show.projector.paintStill();
  const png = await takeScreenshot(screen, show.projector.display.canvas);
  if (png) show.mention(`Saved ${save(png, piece)}`);
  else show.tell('No screenshot was saved, because the browser could not make a picture that large.');
}
