import type { Notices } from './notices';

/** Long enough for any browser to have started the download. */
const DOWNLOAD_GRACE = 60_000;

export function download(notices: Notices, blob: Blob, nameOfFile: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: nameOfFile }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE);
  notices.announce(`Saved ${nameOfFile}`);
}

export async function copyText(notices: Notices, text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notices.announce(`Copied the ${what}.`);
  } catch {
    notices.reportProblem(`The browser did not allow copying. Select the ${what} and copy it yourself.`);
  }
}
