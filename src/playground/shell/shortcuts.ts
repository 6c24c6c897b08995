import { claimShortcut, isTextField } from '../../ui/shortcuts';
import type { Page } from '../page';
import { actionsOf, type Feature } from './feature';

export function listenForShortcuts({ view, editor }: Page, features: readonly Feature[]): void {
  const actions = actionsOf(features);
  addEventListener('keydown', (event) => {
    if (view.covered.value) return;
    const inProse = isTextField(event.target) && (event.target instanceof HTMLInputElement || editor.inComment);
    claimShortcut(event, actions, inProse)?.run();
  });
}
