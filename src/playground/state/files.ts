import { tryReading } from '../logic/reading';
import { fileName, messageOf } from '../logic/words';
import { announce, reportProblem } from './notices';
import { openInPlaceOfDraft } from './session';
import { name, source } from './work';

/** Long enough for any browser to have started the download. */
const DOWNLOAD_GRACE = 60_000;

export function download(blob: Blob, nameOfFile: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: nameOfFile }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE);
  announce(`Saved ${nameOfFile}`);
}

export function saveSourceFile(): void {
  download(new Blob([source.value], { type: 'application/octet-stream' }), fileName(name.value, '.fxyt'));
}

/** Kept for good, since a browser may collect an input that nothing refers to while its picker is still open. */
const picker = Object.assign(document.createElement('input'), { type: 'file' });
picker.addEventListener('change', () => picker.files?.[0] && openFile(picker.files[0]));

export function chooseFile(): void {
  // Or choosing the same file again would be no change.
  picker.value = '';
  picker.click();
}

export async function openFile(file: File): Promise<void> {
  try {
    const { readProgramText } = await import('../../export/program-file');
    const text = readProgramText(new Uint8Array(await file.arrayBuffer()));
    // A file that holds a link opens as that link's code.
    openInPlaceOfDraft(file.name.replace(/\.[^.]*$/, ''), tryReading(text).program?.source ?? text);
  } catch (error) {
    reportProblem(`${file.name} cannot be opened. ${messageOf(error)}`);
  }
}

export async function copyText(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    announce(`Copied the ${what}.`);
  } catch {
    reportProblem(`The browser did not allow copying. Select the ${what} and copy it yourself.`);
  }
}
