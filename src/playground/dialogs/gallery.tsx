import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { GALLERY, type Piece } from '../../gallery';
import { compile } from '../../language/reader';
import { suspendPlayback } from '../state/playback';
import { openInPlaceOfDraft } from '../state/session';
import { closeDialog } from '../state/view';
import { Dialog } from './dialog';
import { Thumbnail } from './thumbnail';
import './gallery.css';

export function GalleryDialog(): JSX.Element {
  // The gallery covers the picture, and its thumbnails want the time.
  useLayoutEffect(suspendPlayback, []);
  return (
    <Dialog title="Gallery" size="large">
      <ul class="gallery">
        {GALLERY.map((piece) => (
          <Card key={piece.id} piece={piece} />
        ))}
      </ul>
    </Dialog>
  );
}

function Card({ piece: { title, description, source } }: { piece: Piece }): JSX.Element {
  const program = useMemo(() => compile(source), [source]);
  const [moving, setMoving] = useState(false);
  const open = (): void => {
    closeDialog();
    openInPlaceOfDraft(title, source);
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
