import { Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Button } from '../../../ui/button';
import { tryReading } from '../../core/reading';
import { countOf } from '../../core/words';
import type { Page, PageProps } from '../../page';
import { Thumbnail } from '../../shell/thumbnail';
import type { Shelf, ShelvedPiece } from '../../storage/shelf';
import { searcher } from './search';

const DATE = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
/** Each row compiles its program and holds a canvas, so a long list starts short. */
const FIRST_ROWS = 20;
const MORE_ROWS = 100;

interface ListProps extends PageProps {
  title: string;
  /** Shown while the list is empty. */
  hint: string;
  shelf: Shelf;
  pieces: readonly ShelvedPiece[];
  query: string;
  onOpen(piece: ShelvedPiece): void;
}

export function PieceList({ page, title, hint, shelf, pieces, query, onOpen }: ListProps): JSX.Element {
  const search = useMemo(() => searcher(pieces), [pieces]);
  const found = search(query);
  const [rows, setRows] = useState(FIRST_ROWS);
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  // A piece that the search hides is never deleted.
  const chosen = found.filter(({ id }) => ticked.has(id));
  const tick = (some: readonly ShelvedPiece[], on: boolean): void => {
    const next = new Set(ticked);
    for (const { id } of some) next[on ? 'add' : 'delete'](id);
    setTicked(next);
  };
  const remove = (some: readonly ShelvedPiece[]): void => {
    tick(some, false);
    deletePieces(page, shelf, some);
  };
  const open = (piece: ShelvedPiece): void => {
    page.view.closeDialog();
    onOpen(piece);
  };
  return (
    <section class="pieces" aria-label={title}>
      <div class="pieces-head">
        {found.length > 0 && (
          <Tick
            label={`Select all ${found.length} in ${title}`}
            on={chosen.length === found.length}
            partly={chosen.length > 0}
            onChange={(on) => tick(found, on)}
          />
        )}
        <h3 class="eyebrow">{title}</h3>
        <span class="muted small-print" role="status">
          {pieces.length > 0 && tally(found.length, pieces.length)}
        </span>
        {chosen.length > 0 && (
          <Button icon={Trash2} label={`Delete ${countOf(chosen.length, 'piece')}`} onClick={() => remove(chosen)} />
        )}
      </div>
      {pieces.length === 0 && <p class="muted">{hint}</p>}
      <ul>
        {found.slice(0, rows).map((piece) => (
          <li key={piece.id}>
            <Tick label={`Select ${titleOf(piece)}`} on={ticked.has(piece.id)} onChange={(on) => tick([piece], on)} />
            <Summary piece={piece} onClick={() => open(piece)} />
            <Button
              look="quiet"
              icon={Trash2}
              iconOnly
              label={`Delete ${titleOf(piece)}`}
              onClick={() => remove([piece])}
            />
          </li>
        ))}
      </ul>
      {found.length > rows && <Button class="more" label="Show more" onClick={() => setRows(rows + MORE_ROWS)} />}
    </section>
  );
}

function titleOf({ name }: ShelvedPiece): string {
  return name || 'Untitled';
}

function tally(found: number, all: number): string {
  return (found === all ? [all] : [found, all]).map((count) => count.toLocaleString('en')).join(' of ');
}

function deletePieces({ store, notices }: Page, shelf: Shelf, pieces: readonly ShelvedPiece[]): void {
  const remove = (): void => {
    // Another tab may have edited one since it was listed.
    for (const { id, source } of pieces) if (shelf.find(id)?.source === source) shelf.remove(id);
  };
  const putBack = (): void => {
    for (const piece of pieces) shelf.put(piece.id, piece, piece.source);
  };
  if (!store.change(remove)) return;
  const many = pieces.length > 1;
  const what = many ? countOf(pieces.length, 'piece') : `“${titleOf(pieces[0])}”`;
  notices.announce(`Deleted ${what}.`, { label: 'Undo', run: () => store.change(putBack), lasting: many });
}

interface TickProps {
  label: string;
  on: boolean;
  partly?: boolean;
  onChange(on: boolean): void;
}

function Tick({ label, on, partly = false, onChange }: TickProps): JSX.Element {
  return (
    <label class="tick">
      <input
        type="checkbox"
        aria-label={label}
        checked={on}
        indeterminate={partly && !on}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
    </label>
  );
}

function Summary({ piece, onClick }: { piece: ShelvedPiece; onClick(): void }): JSX.Element {
  const { program } = useMemo(() => tryReading(piece.source), [piece.source]);
  return (
    <button type="button" class="piece" onClick={onClick}>
      <Thumbnail program={program} />
      <strong class="label">{titleOf(piece)}</strong>
      <time class="muted">{DATE.format(piece.modified)}</time>
      <code class="muted">{(program?.code || piece.source).slice(0, 80)}</code>
    </button>
  );
}
