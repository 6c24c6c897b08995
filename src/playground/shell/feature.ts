import type { ReadonlySignal } from '@preact/signals';
import type { FunctionComponent } from 'preact';
import type { Icon } from '../../ui/button';
import type { Shortcut } from '../../ui/shortcuts';

/** What a feature adds to the page. Wherever several add to one place, they stand in the order of their list. */
export interface Feature {
  readonly actions?: readonly Action[];
  readonly views?: Partial<Record<Slot, FunctionComponent>>;
  /** While this holds, a small screen gives the workbench some of the picture's room. */
  readonly needsRoom?: ReadonlySignal<boolean>;
}

/**
 * `guide` goes wherever the screen has room for it, `status` is the line beside the name, `message` is right under the
 * code, and `page` is for what floats.
 */
export type Slot = 'stage' | 'guide' | 'aboveEditor' | 'status' | 'message' | 'belowEditor' | 'page';

/** The one source for a command's buttons, menu entry and shortcut. The first of its keys is the one shown. */
export interface Action extends Shortcut {
  readonly label: string;
  readonly icon: Icon;
  run(): void;
  readonly header?: HeaderPlace;
  readonly menu?: 'files' | 'picture' | 'learn';
  /** Puts the action in the tool bar, and shows this under the editor while `View.tool` is its name. */
  readonly panel?: { readonly name: string; readonly View: FunctionComponent };
}

export interface HeaderPlace {
  readonly group: 'find' | 'show';
  readonly iconOnly?: boolean;
  readonly look?: 'primary';
  /** On a narrow screen, `shrinks` loses its label and `wide-only` is left to the menu. */
  readonly class?: 'shrinks' | 'wide-only';
}

export function actionsOf(features: readonly Feature[]): Action[] {
  return features.flatMap(({ actions = [] }) => actions);
}
