import { CircleHelp, Menu, Pencil } from 'lucide-preact';
import type { Page } from '../../page';
import { type Action, actionsOf, type Feature } from '../../shell/feature';
import { dialogOnDemand } from '../../shell/on-demand';

/** The ways to get about: the menu and the list of shortcuts, both made from the actions of the `others`. */
export function createHelp(page: Page, others: readonly Feature[]): Feature {
  const props = { page, listActions: (): Action[] => [...actionsOf(others), ...actions] };
  const openMenu = dialogOnDemand(props, async () => (await import('./menu')).MenuDialog);
  const openList = dialogOnDemand(props, async () => (await import('./shortcuts')).ShortcutsDialog);
  const actions: Action[] = [
    { label: 'Edit the code', icon: Pencil, keys: ['W'], run: () => page.editor.focus() },
    { label: 'Menu', icon: Menu, keys: ['M'], header: { group: 'show', iconOnly: true }, run: openMenu },
    { label: 'Shortcuts', icon: CircleHelp, keys: ['?'], menu: 'learn', run: openList },
  ];
  return { actions };
}
