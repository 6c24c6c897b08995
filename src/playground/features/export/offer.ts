import { download } from '../../core/hand-over';
import type { Notices } from '../../core/notices';

/** Hands the file over, and says where it differs from what was asked for. */
export function offer(notices: Notices, blob: Blob, name: string, warnings: readonly string[]): void {
  download(notices, blob, name);
  if (warnings.length > 0) notices.announce(`Saved ${name}. ${warnings.join(' ')}`);
}
