import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { GALLERY } from '../../../gallery';
import { compile } from '../../../language/reader';
import { Choice } from '../../../ui/choice';
import { countOf } from '../../core/words';
import type { PageProps } from '../../page';
import { Dialog } from '../../shell/dialog';
import { Thumbnail } from '../../shell/thumbnail';
import './gallery.css';

const PIECES = GALLERY.map((piece) => ({ ...piece, program: compile(piece.source) }));
const BY_LENGTH = [...PIECES].sort((a, b) => a.program.code.length - b.program.code.length);

const ORDERS = [
  [false, 'Featured'],
  [true, 'Shortest first'],
] as const;

export function GalleryDialog({ page, shortFirst }: PageProps & { shortFirst: Signal<boolean> }): JSX.Element {
  // The gallery covers the picture, and its thumbnails want the time.
  useLayoutEffect(() => page.playback.suspend(), []);
  return (
    <Dialog page={page} title="Gallery" size="large">
      <Choice
        class="gallery-order"
        legend="Order"
        options={ORDERS}
        value={shortFirst.value}
        onChange={(value) => {
          shortFirst.value = value;
        }}
      />
      <ul class="gallery">
        {(shortFirst.value ? BY_LENGTH : PIECES).map((piece) => (
          <Card key={piece.id} page={page} piece={piece} />
        ))}
      </ul>
    </Dialog>
  );
}

function Card({ page, piece }: PageProps & { piece: (typeof PIECES)[number] }): JSX.Element {
  const { title, description, source, program } = piece;
  const [moving, setMoving] = useState(false);
  const open = (): void => {
    page.view.closeDialog();
    page.session.open(title, source);
  };
  return (
    <li>
      <button
        type="button"
        onClick={open}
        onPointerEnter={() => setMoving(true)}
        onPointerLeave={() => setMoving(false)}
        onFocus={() => setMoving(true)}
        onBlur={() => setMoving(false)}
      >
        <Thumbnail program={program} moving={moving} />
        <strong class="label">{title}</strong>
        <span class="length muted">{countOf(program.code.length, 'command')}</span>
        <span class="description muted">{description}</span>
      </button>
    </li>
  );
}
