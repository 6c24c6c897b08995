import { FileDown, FolderOpen } from 'lucide-preact';
import { filePicker } from '../../core/file-picker';
import { download } from '../../core/hand-over';
import { fileName, messageOf } from '../../core/words';
import type { Page } from '../../page';
import type { Feature } from '../../shell/feature';
import { DropZone } from './drop-zone';

const BACKUP_START = /^\s*\{\s*"format":\s*"fxyt-backup"/;

export function createFiles(page: Page, restoreBackup: (file: File) => void): Feature {
  const open = (file: File): void => void openFile(page, file, restoreBackup);
  return {
    actions: [
      { label: 'Open a file', icon: FolderOpen, keys: ['Mod+O'], menu: 'files', run: filePicker(open) },
      { label: 'Save a .fxyt file', icon: FileDown, keys: ['B'], menu: 'files', run: () => saveFile(page) },
    ],
    views: { page: () => <DropZone page={page} openFile={open} /> },
  };
}

function saveFile({ work, notices }: Page): void {
  const blob = new Blob([work.source.value], { type: 'application/octet-stream' });
  download(notices, blob, fileName(work.name.value, '.fxyt'));
}

async function openFile({ session, notices }: Page, file: File, restoreBackup: (file: File) => void): Promise<void> {
  try {
    if (BACKUP_START.test(await file.slice(0, 100).text())) return restoreBackup(file);
    const { readProgramText } = await import('../../../export/program-file');
    const text = readProgramText(new Uint8Array(await file.arrayBuffer()));
    const title = file.name.replace(/\.[^.]*$/, '');
    if (!session.openIfLink(text, title)) session.open(title, text);
  } catch (error) {
    notices.reportProblem(`${file.name} cannot be opened. ${messageOf(error)}`);
  }
}
