import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { GALLERY, type Piece } from '../../../gallery';
import { compile } from '../../../language/reader';
import type { PageProps } from '../../page';
import { Dialog } from '../../shell/dialog';
import { Thumbnail } from '../../shell/thumbnail';
import './gallery.css';

export function GalleryDialog({ page }: PageProps): JSX.Element {
  // The gallery covers the picture, and its thumbnails want the time.
  useLayoutEffect(() => page.playback.suspend(), []);
  return (
    <Dialog page={page} title="Gallery" size="large">
      <ul class="gallery">
        {GALLERY.map((piece) => (
          <Card key={piece.id} page={page} piece={piece} />
        ))}
      </ul>
    </Dialog>
  );
}

function Card({ page, piece: { title, description, source } }: PageProps & { piece: Piece }): JSX.Element {
  const program = useMemo(() => compile(source), [source]);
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
        <span class="muted">{description}</span>
      </button>
    </li>
  );
}
