import { useSignal } from '@preact/signals';
import { FileUp } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { openIfLink } from '../editor/paste';
import { openFile } from '../state/files';
import { closeDialog, dialog, visualiserOpen } from '../state/view';
import { isTextField } from './shortcuts';
import './drop-zone.css';

/** The visualiser takes its own drops, which are music. */
function bringsFile({ dataTransfer }: DragEvent): boolean {
  return !visualiserOpen.value && (dataTransfer?.types.includes('Files') ?? false);
}

function paste({ clipboardData, target, defaultPrevented }: ClipboardEvent): void {
  if (defaultPrevented || isTextField(target) || dialog.value || visualiserOpen.value || !clipboardData) return;
  if (clipboardData.files[0]) void openFile(clipboardData.files[0]);
  else openIfLink(clipboardData.getData('text/plain'));
}

/** Opens files dropped, and links pasted, anywhere on the page. */
export function DropZone(): JSX.Element | null {
  const hovering = useSignal(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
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
      closeDialog();
      void openFile(file);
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
