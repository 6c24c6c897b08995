import type { JSX } from 'preact';
import { keyLabel } from '../../../ui/shortcuts';
import type { PageProps } from '../../page';
import { Dialog } from '../../shell/dialog';
import type { Action } from '../../shell/feature';
import './menu.css';

const GROUPS: Action['menu'][] = ['files', 'picture', 'learn'];

export function MenuDialog({ page, listActions }: PageProps & { listActions(): Action[] }): JSX.Element {
  const choose = (action: Action): void => {
    page.view.closeDialog();
    // After the menu has gone, since nothing behind it can take the focus.
    queueMicrotask(() => action.run());
  };
  return (
    <Dialog page={page} title="Menu" size="small">
      {GROUPS.map((group) => (
        <ul class="menu" key={group}>
          {listActions()
            .filter(({ menu }) => menu === group)
            .map((action) => (
              <li key={action.label}>
                <button type="button" onClick={() => choose(action)}>
                  <action.icon />
                  <span class="label">{action.label}</span>
                  {action.keys && <kbd>{keyLabel(action.keys[0])}</kbd>}
                </button>
              </li>
            ))}
        </ul>
      ))}
      <p class="muted small-print">
        FXYT is <a href="https://github.com/susam/fxyt">Susam Pal’s language</a>. This page is free software;{' '}
        <a href="licences.txt">see the licences</a>.
      </p>
    </Dialog>
  );
}
