import { download } from '../../core/hand-over';
import { countOf, messageOf } from '../../core/words';
import type { Page } from '../../page';
import { mergeBackup, readBackup, type Shelves, type Tally, writeBackup } from '../../storage/backup';
import { createId } from '../../storage/shelf';

/** Many times what any browser's storage holds. */
const MAX_BACKUP_BYTES = 100_000_000;

export function backUp({ store, work, notices }: Page): void {
  const contents = { saved: store.list(store.saved), drafts: store.list(store.drafts) };
  // A storage that is full or blocked lacks the latest work.
  if (store.problem.value) {
    contents.drafts.pieces.unshift({
      id: createId(),
      name: work.name.value,
      source: work.source.value,
      modified: Date.now(),
    });
  }
  const day = new Date().toLocaleDateString('sv');
  download(notices, new Blob([writeBackup(contents)], { type: 'application/json' }), `fxyt-backup-${day}.json`);
}

export async function restore({ store, notices }: Page, file: File): Promise<void> {
  let backup: Shelves<unknown[]>;
  try {
    if (file.size > MAX_BACKUP_BYTES) throw new Error('it is too large to be a backup of My pieces');
    backup = readBackup(await file.text());
  } catch (error) {
    notices.reportProblem(`${file.name} cannot be restored: ${messageOf(error).replace(/\.$/, '')}.`);
    return;
  }
  const tally: Tally = { total: 0, added: 0, present: 0, damaged: 0 };
  store.change(() => mergeBackup(backup, store, tally));
  const { total, added, present, damaged } = tally;
  const unstored = total - added - present - damaged;
  const report = [
    `Restored ${countOf(added, 'piece')}.`,
    present > 0 && `Already here: ${present}.`,
    damaged > 0 && `Damaged in the file: ${damaged}.`,
    unstored > 0 && `The storage would not take the last ${unstored}, so keep the file.`,
  ]
    .filter(Boolean)
    .join(' ');
  if (damaged + unstored > 0) notices.reportProblem(report);
  else notices.announce(report);
}
