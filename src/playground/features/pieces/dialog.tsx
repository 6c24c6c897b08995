import { useComputed, useSignal } from '@preact/signals';
import { Download, FileDown, FileWarning, Upload } from 'lucide-preact';
import type { JSX } from 'preact';
import { Button } from '../../../ui/button';
import { download } from '../../core/hand-over';
import { fileName } from '../../core/words';
import type { PageProps } from '../../page';
import { Dialog } from '../../shell/dialog';
import type { UnreadablePiece } from '../../storage/shelf';
import { backUp } from './backing-up';
import { PieceList } from './list';
import { SaveForm } from './save-form';
import './pieces.css';

interface Props extends PageProps {
  chooseBackup(): void;
}

export function PiecesDialog({ page, chooseBackup }: Props): JSX.Element {
  const { store, session } = page;
  const query = useSignal('');
  const { saved, drafts, unreadable } = useComputed(() => {
    void store.changes.value;
    const [named, unnamed] = [store.list(store.saved), store.list(store.drafts)];
    return {
      saved: named.pieces,
      drafts: unnamed.pieces.filter((draft) => draft.source.trim()),
      unreadable: [...named.unreadable, ...unnamed.unreadable],
    };
  }).value;
  const lists = { page, query: query.value };
  return (
    <Dialog page={page} title="My pieces" growing>
      <SaveForm page={page} />
      <Safekeeping page={page} chooseBackup={chooseBackup} />
      {saved.length + drafts.length > 0 && (
        <input
          type="search"
          aria-label="Search names and code"
          placeholder="Search names and code"
          autocomplete="off"
          value={query.value}
          onInput={(event) => {
            query.value = event.currentTarget.value;
          }}
        />
      )}
      <PieceList
        {...lists}
        title="Saved"
        hint="Pieces that you save stay in this browser."
        shelf={store.saved}
        pieces={saved}
        onOpen={(piece) => session.open(piece.name, piece.source)}
      />
      <PieceList
        {...lists}
        title="Drafts"
        hint="Whatever you edit is kept here as you type."
        shelf={store.drafts}
        pieces={drafts}
        onOpen={(draft) => session.openDraft(draft)}
      />
      {unreadable.length > 0 && <UnreadableList page={page} entries={unreadable} />}
    </Dialog>
  );
}

function Safekeeping({ page, chooseBackup }: Props): JSX.Element {
  const { problem, persistent } = page.store;
  return (
    <section class="safekeeping" aria-label="Backup">
      {problem.value ? (
        <p class="warning">{problem}</p>
      ) : (
        <p class="muted">
          {persistent.value
            ? 'This browser has agreed to keep your pieces until you clear its data. They are nowhere else.'
            : 'This browser has not promised to keep your pieces. Safari deletes them after seven days without a visit.'}
        </p>
      )}
      <Button
        icon={Download}
        label="Back up"
        title="Save every piece and draft in one file"
        onClick={() => backUp(page)}
      />
      <Button icon={Upload} label="Restore" title="Add the pieces in a backup to those here" onClick={chooseBackup} />
    </section>
  );
}

function UnreadableList({ page, entries }: PageProps & { entries: UnreadablePiece[] }): JSX.Element {
  return (
    <section class="pieces" aria-label="Unreadable">
      <h3 class="eyebrow">Unreadable</h3>
      <ul>
        {entries.map(({ id, text, problem }) => (
          <li key={id} class="unreadable">
            <FileWarning />
            <p>This piece cannot be read: {problem}. It has been left as it is.</p>
            <Button
              icon={FileDown}
              iconOnly
              label="Save its data as a file"
              onClick={() => download(page.notices, new Blob([text]), fileName(id, '.txt'))}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}
