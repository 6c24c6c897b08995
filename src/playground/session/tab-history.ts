import { batch, effect, untracked } from '@preact/signals';
import type { FunctionComponent } from 'preact';
import { debounce } from '../core/debounce';
import type { View } from '../core/view';
import { createId, type ShelvedPiece } from '../storage/shelf';
import { readAddress, type Settings } from './address';
import { attempt, pack, unpack } from './tab-memory';

/** If the browser has not gone back by then, it has nowhere to go. */
const PATIENCE = 2000;

/** Where an entry stands in the history. An overlay's entry has the key of the one under it. */
interface Place {
  readonly key: string;
  readonly overlay?: boolean;
}

interface Host {
  piece(): ShelvedPiece;
  /** The piece's address, with these settings added. */
  address(overlay: Settings): string;
  /** The tab has moved to another piece's entry, or to an address that it has not seen. */
  onArrival(remembered?: ShelvedPiece): void;
}

/**
 * The tab's history: an entry for each piece opened, which holds its text, and on top one for an open dialog or
 * visualiser. So Back closes only the overlay, and closing that any other way takes its entry off again.
 */
export class TabHistory {
  private place: Place = currentPlace();
  private lastDialog: FunctionComponent | undefined;
  /** Whether a piece has been opened that has no entry yet. */
  private entryOwed = false;

  /** Waits a task, so that a dialog or piece which follows the closed one can take over its entry. */
  private readonly closing = debounce(0, () => {
    if (!this.place.overlay || this.view.covered.peek()) return;
    this.goingBack.schedule();
    history.back();
  });
  /** While this waits, nothing may be written: it would land on whichever entry the browser had reached. */
  private readonly goingBack = debounce(PATIENCE, () => {
    this.place = { key: this.place.key };
    this.update();
  });

  constructor(
    private readonly view: View,
    private readonly host: Host,
  ) {}

  /** The piece that the present entry holds. */
  recall(): ShelvedPiece | undefined {
    // The first release left the bare record there.
    return unpack(history.state?.piece ?? history.state);
  }

  /** Call once the first piece is on show. */
  listen(): void {
    addEventListener('popstate', () => this.onMove());
    effect(() => {
      const { dialog, visualiser, visualiserSettings } = this.view;
      if (dialog.value || visualiser.value) this.lastDialog = dialog.value;
      void visualiserSettings.value;
      untracked(() => this.update());
    });
  }

  /** Opens or closes the visualiser as the address says, and closes any dialog. */
  showOverlayInAddress(): void {
    const { visualiser, visualiserSettings } = readAddress(location.href);
    // A dialog is not in the address, so its entry is now a plain one.
    if (!visualiser) this.place = { key: this.place.key };
    batch(() => {
      this.view.closeDialog();
      if (visualiser || visualiserSettings) this.view.visualiserSettings.value = visualiserSettings ?? {};
      this.view.visualiser.value = visualiser;
    });
  }

  /** Gives the piece on show an entry of its own. */
  push(): void {
    this.entryOwed = true;
    this.update();
  }

  /** Brings the present entry up to date. */
  update(): void {
    if (this.goingBack.waiting) return;
    if (this.entryOwed) this.write(this.place.overlay ? 'replaceState' : 'pushState', { key: createId() });
    else this.write('replaceState', this.place);
    this.entryOwed = false;
    const covered = this.view.covered.peek();
    if (covered && !this.place.overlay) this.write('pushState', { key: this.place.key, overlay: true });
    else if (!covered && this.place.overlay) this.closing.schedule();
  }

  private write(method: 'pushState' | 'replaceState', place: Place): void {
    const { visualiser, visualiserSettings } = this.view;
    const overlay = place.overlay
      ? { visualiser: visualiser.peek(), visualiserSettings: visualiserSettings.peek() }
      : {};
    attempt(() => {
      history[method]({ ...place, piece: pack(this.host.piece()) }, '', this.host.address(overlay));
      this.place = place;
    });
  }

  private onMove(): void {
    const wentBackItself = this.goingBack.waiting;
    const left = this.place;
    this.goingBack.cancel();
    this.closing.cancel();
    this.place = currentPlace();
    if (this.place.key !== left.key) {
      this.entryOwed = false;
      this.host.onArrival(this.recall());
      return;
    }
    if (this.place.overlay) this.reopenOverlay();
    else if (!wentBackItself) this.view.closeOverlays();
    this.update();
  }

  /** Forward, after Back has closed it. */
  private reopenOverlay(): void {
    if (this.lastDialog) this.view.openDialog(this.lastDialog);
    else this.view.visualiser.value = true;
  }
}

function currentPlace(): Place {
  const { key, overlay } = history.state ?? {};
  return typeof key === 'string' ? { key, overlay } : { key: createId() };
}
