import { useSignal } from '@preact/signals';
import { FileUp } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { isTextField } from '../../../ui/shortcuts';
import type { PageProps } from '../../page';
import './drop-zone.css';

interface Props extends PageProps {
  openFile(file: File): void;
}

/** Opens files dropped, and links pasted, anywhere on the page. */
export function DropZone({ page: { view, session }, openFile }: Props): JSX.Element | null {
  const hovering = useSignal(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    // The visualiser takes its own drops, which are music.
    const bringsFile = ({ dataTransfer }: DragEvent): boolean =>
      !view.visualiser.value && (dataTransfer?.types.includes('Files') ?? false);
    const paste = ({ clipboardData, target, defaultPrevented }: ClipboardEvent): void => {
      if (defaultPrevented || isTextField(target) || view.covered.value || !clipboardData) return;
      if (clipboardData.files[0]) openFile(clipboardData.files[0]);
      else session.openIfLink(clipboardData.getData('text/plain'));
    };
    const over = (event: DragEvent): void => {
      hovering.value = bringsFile(event);
      if (hovering.value) event.preventDefault();
    };
    const leave = ({ relatedTarget }: DragEvent): void => {
      if (!relatedTarget) hovering.value = false;
    };
    const drop = (event: DragEvent): void => {
      hovering.value = false;
      const file = event.dataTransfer?.files[0];
      if (!file || !bringsFile(event)) return;
      event.preventDefault();
      view.closeDialog();
      openFile(file);
    };
    addEventListener('dragover', over, { signal });
    addEventListener('dragleave', leave, { signal });
    addEventListener('drop', drop, { signal });
    document.addEventListener('paste', paste, { signal });
    return () => listening.abort();
  }, []);
  if (!hovering.value) return null;
  return (
    <div class="drop-zone">
      <FileUp />
      Drop a .fxyt file, or a PNG made here
    </div>
  );
}
