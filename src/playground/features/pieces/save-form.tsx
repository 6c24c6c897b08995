import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { MAX_NAME_LENGTH } from '../../../export/link-source';
import { Button } from '../../../ui/button';
import { usesTouch } from '../../../ui/media';
import type { PageProps } from '../../page';
import { createId, type ShelvedPiece } from '../../storage/shelf';

export function SaveForm({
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
          maxLength={MAX_NAME_LENGTH}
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
