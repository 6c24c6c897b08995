import { useComputed, useSignal } from '@preact/signals';
import { FileDown, FileWarning, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { tryReading } from '../logic/reading';
import { createId, type Shelf, type ShelvedPiece, type UnreadablePiece } from '../logic/shelf';
import { fileName } from '../logic/words';
import { download } from '../state/files';
import { announce } from '../state/notices';
import { openDraft, openInPlaceOfDraft, rename } from '../state/session';
import { changeShelf, drafts, listShelf, savedPieces, shelfChanges, storageProblem } from '../state/storage';
import { closeDialog, usesTouch } from '../state/view';
import { name, source } from '../state/work';
import { Button } from '../widgets/button';
import { Dialog } from './dialog';
import { Thumbnail } from './thumbnail';
import './pieces.css';

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function PiecesDialog(): JSX.Element {
  const [saved, unsaved] = useComputed(() => {
    void shelfChanges.value;
    return [listShelf(savedPieces), listShelf(drafts)];
  }).value;
  const unreadable = [...saved.unreadable, ...unsaved.unreadable];
  return (
    <Dialog title="My pieces" growing>
      <SaveForm />
      {storageProblem.value && <p class="warning">{storageProblem}</p>}
      <PieceList
        title="Saved"
        hint="Pieces that you save stay in this browser."
        shelf={savedPieces}
        pieces={saved.pieces}
        onOpen={(piece) => openInPlaceOfDraft(piece.name, piece.source)}
      />
      <PieceList
        title="Drafts"
        hint="Whatever you edit is kept here as you type."
        shelf={drafts}
        pieces={unsaved.pieces.filter((draft) => draft.source.trim())}
        onOpen={openDraft}
      />
      {unreadable.length > 0 && <UnreadableList entries={unreadable} />}
    </Dialog>
  );
}

function SaveForm(): JSX.Element {
  const title = useSignal(name.peek());
  const namesake = useSignal<ShelvedPiece | undefined>(undefined);
  const save = (replacing?: ShelvedPiece): void => {
    const piece = { name: title.value.trim(), source: source.value, modified: Date.now() };
    namesake.value = undefined;
    if (!changeShelf(() => savedPieces.put(replacing?.id ?? createId(), piece, replacing?.source))) return;
    if (piece.name !== name.value) rename(piece.name);
    announce(`Saved “${piece.name}”.`);
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    namesake.value = listShelf(savedPieces).pieces.find((piece) => piece.name === title.value.trim());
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

interface ListProps {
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
  piece,
  shelf,
  onOpen,
}: Pick<ListProps, 'shelf' | 'onOpen'> & { piece: ShelvedPiece }): JSX.Element {
  const { program } = useMemo(() => tryReading(piece.source), [piece.source]);
  const title = piece.name || 'Untitled';
  const open = (): void => {
    closeDialog();
    onOpen(piece);
  };
  const remove = (): void => {
    if (!changeShelf(() => shelf.remove(piece.id))) return;
    announce(`Deleted “${title}”.`, { label: 'Undo', run: () => changeShelf(() => shelf.put(piece.id, piece)) });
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

function UnreadableList({ entries }: { entries: UnreadablePiece[] }): JSX.Element {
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
              onClick={() => download(new Blob([text]), fileName(id, '.txt'))}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}
