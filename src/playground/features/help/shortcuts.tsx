import type { JSX } from 'preact';
import { keyLabel } from '../../../ui/shortcuts';
import type { PageProps } from '../../page';
import { Dialog } from '../../shell/dialog';
import type { Action } from '../../shell/feature';
import './shortcuts.css';

type Shortcut = [what: string, ...keys: string[]];

const IN_THE_CODE: Shortcut[] = [
  ['Nudge a number by 1', 'Alt+↑', 'Alt+↓'],
  ['Nudge it by 10', 'Alt+Shift+↑', 'Alt+Shift+↓'],
  ['Comment lines out, or back in', 'Mod+/'],
  ['Undo, redo', 'Mod+Z', 'Mod+Shift+Z'],
  ['Play or pause', 'Mod+Enter'],
  ['Leave the code', 'Esc'],
];

const ON_THE_PICTURE: Shortcut[] = [
  ['Choose a cell', '←', '↑', '↓', '→'],
  ['Move 16 cells', 'Shift+arrow'],
  ['Step through its run', 'Enter'],
];

export function ShortcutsDialog({ page, listActions }: PageProps & { listActions(): Action[] }): JSX.Element {
  const everywhere = listActions().flatMap(({ label, keys }): Shortcut[] => (keys ? [[label, keys[0]]] : []));
  return (
    <Dialog page={page} title="Shortcuts" size="large">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and holds nothing else to focus */}
      <div class="shortcuts" tabIndex={0}>
        <p class="muted">
          Press a key alone, or with <kbd>{keyLabel('Alt')}</kbd> while you are typing. <kbd>Space</kbd> plays and
          pauses too.
        </p>
        <ShortcutList title="Anywhere" shortcuts={everywhere} />
        <ShortcutList title="In the code" shortcuts={IN_THE_CODE} />
        <ShortcutList title="On the picture" shortcuts={ON_THE_PICTURE} />
      </div>
    </Dialog>
  );
}

function ShortcutList({ title, shortcuts }: { title: string; shortcuts: Shortcut[] }): JSX.Element {
  return (
    <section>
      <h3 class="eyebrow">{title}</h3>
      <dl>
        {shortcuts.map(([what, ...keys]) => (
          <div key={what}>
            <dt>{what}</dt>
            <dd>
              {keys.map((key) => (
                <kbd key={key}>{keyLabel(key)}</kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
