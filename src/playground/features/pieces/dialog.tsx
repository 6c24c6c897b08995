import { useComputed, useSignal } from '@preact/signals';
import { FileDown, FileWarning, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Button } from '../../../ui/button';
import { usesTouch } from '../../../ui/media';
import { download } from '../../core/hand-over';
import { tryReading } from '../../core/reading';
import { fileName } from '../../core/words';
import type { PageProps } from '../../page';
import { Dialog } from '../../shell/dialog';
import { Thumbnail } from '../../shell/thumbnail';
import { createId, type Shelf, type ShelvedPiece, type UnreadablePiece } from '../../storage/shelf';
import './pieces.css';

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function PiecesDialog({ page }: PageProps): JSX.Element {
  const { store, session } = page;
  const [saved, unsaved] = useComputed(() => {
    void store.changes.value;
    return [store.list(store.saved), store.list(store.drafts)];
  }).value;
  const unreadable = [...saved.unreadable, ...unsaved.unreadable];
  return (
    <Dialog page={page} title="My pieces" growing>
      <SaveForm page={page} />
      {store.problem.value && <p class="warning">{store.problem}</p>}
      <PieceList
        page={page}
        title="Saved"
        hint="Pieces that you save stay in this browser."
        shelf={store.saved}
        pieces={saved.pieces}
        onOpen={(piece) => session.open(piece.name, piece.source)}
      />
      <PieceList
        page={page}
        title="Drafts"
        hint="Whatever you edit is kept here as you type."
        shelf={store.drafts}
        pieces={unsaved.pieces.filter((draft) => draft.source.trim())}
        onOpen={(draft) => session.openDraft(draft)}
      />
      {unreadable.length > 0 && <UnreadableList page={page} entries={unreadable} />}
    </Dialog>
  );
}

function SaveForm({
  page: {
    work: { name, source },
    store,
    session,
    notices,
  },
}: PageProps): JSX.Element {
  const title = useSignal(name.peek());
  const namesake = useSignal<ShelvedPiece | undefined>(undefined);
  const save = (replacing?: ShelvedPiece): void => {
    const piece = { name: title.value.trim(), source: source.value, modified: Date.now() };
    namesake.value = undefined;
    if (!store.change(() => store.saved.put(replacing?.id ?? createId(), piece, replacing?.source))) return;
    if (piece.name !== name.value) session.rename(piece.name);
    notices.announce(`Saved “${piece.name}”.`);
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    namesake.value = store.list(store.saved).pieces.find((piece) => piece.name === title.value.trim());
    if (!namesake.value) save();
  };
  return (
    <form class="field" onSubmit={submit}>
      <label for="piece-name">Save the current program as</label>
      <div class="field-row">
        <input
          id="piece-name"
          type="text"
          required
          pattern=".*\S.*"
          maxLength={80}
          placeholder="A name"
          autocomplete="off"
          autofocus={!usesTouch()}
          value={title.value}
          onInput={(event) => {
            title.value = event.currentTarget.value;
            namesake.value = undefined;
          }}
        />
        <Button type="submit" look="primary" label="Save" />
      </div>
      {namesake.value && (
        <div class="row" role="alert">
          <span class="warning">A piece has that name already.</span>
          <Button label="Replace it" onClick={() => save(namesake.value)} />
          <Button label="Keep both" onClick={() => save()} />
        </div>
      )}
    </form>
  );
}

interface ListProps extends PageProps {
  title: string;
  /** Shown while the list is empty. */
  hint: string;
  shelf: Shelf;
  pieces: ShelvedPiece[];
  onOpen(piece: ShelvedPiece): void;
}

function PieceList({ title, hint, pieces, ...rest }: ListProps): JSX.Element {
  return (
    <section class="pieces" aria-label={title}>
      <h3 class="eyebrow">{title}</h3>
      {pieces.length === 0 && <p class="muted">{hint}</p>}
      <ul>
        {pieces.map((piece) => (
          <PieceRow key={piece.id} piece={piece} {...rest} />
        ))}
      </ul>
    </section>
  );
}

function PieceRow({
  page: { view, store, notices },
  piece,
  shelf,
  onOpen,
}: Pick<ListProps, 'page' | 'shelf' | 'onOpen'> & { piece: ShelvedPiece }): JSX.Element {
  const { program } = useMemo(() => tryReading(piece.source), [piece.source]);
  const title = piece.name || 'Untitled';
  const open = (): void => {
    view.closeDialog();
    onOpen(piece);
  };
  const remove = (): void => {
    if (!store.change(() => shelf.remove(piece.id))) return;
    notices.announce(`Deleted “${title}”.`, {
      label: 'Undo',
      run: () => store.change(() => shelf.put(piece.id, piece)),
    });
  };
  return (
    <li>
      <button type="button" class="piece" onClick={open}>
        <Thumbnail program={program} />
        <strong class="label">{title}</strong>
        <time class="muted">{DATE.format(piece.modified)}</time>
        <code class="muted">{(program?.code || piece.source).slice(0, 80)}</code>
      </button>
      <Button look="quiet" icon={Trash2} iconOnly label={`Delete ${title}`} onClick={remove} />
    </li>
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
