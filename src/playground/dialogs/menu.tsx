import type { JSX } from 'preact';
import { ACTIONS, type Action } from '../shell/actions';
import { keyLabel } from '../shell/shortcuts';
import { closeDialog } from '../state/view';
import { Dialog } from './dialog';
import './menu.css';

const GROUPS: Action[][] = [
  [ACTIONS.newProgram, ACTIONS.pieces, ACTIONS.openFile, ACTIONS.saveFile],
  [ACTIONS.export, ACTIONS.copyPicture],
  [ACTIONS.gallery, ACTIONS.tutorial, ACTIONS.help],
];

function choose({ run }: Action): void {
  closeDialog();
  // After the menu has gone, since nothing behind it can take the focus.
  queueMicrotask(run);
}

export function MenuDialog(): JSX.Element {
  return (
    <Dialog title="Menu" size="small">
      {GROUPS.map((group) => (
        <ul class="menu" key={group[0].label}>
          {group.map((action) => (
            <li key={action.label}>
              <button type="button" onClick={() => choose(action)}>
                <action.icon />
                <span class="label">{action.label}</span>
                {action.key && <kbd>{keyLabel(action.key)}</kbd>}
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
