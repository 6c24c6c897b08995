import { FilePlus, Library } from 'lucide-preact';
import { filePicker } from '../../core/file-picker';
import { LOAD_FAILURE } from '../../core/notices';
import type { Page } from '../../page';
import type { Feature } from '../../shell/feature';
import { dialogOnDemand } from '../../shell/on-demand';

export function createPieces(page: Page): Feature & { restore(backup: File): void } {
  page.store.reportUnreadable();
  const startAfresh = (): void => {
    page.session.open('', '');
    page.editor.focus();
  };
  const restore = (backup: File): void => {
    import('./backing-up').then(
      (loaded) => loaded.restore(page, backup),
      () => page.notices.reportProblem(LOAD_FAILURE),
    );
  };
  const props = { page, chooseBackup: filePicker(restore) };
  return {
    restore,
    actions: [
      { label: 'New program', icon: FilePlus, keys: ['N'], menu: 'files', run: startAfresh },
      {
        label: 'My pieces',
        icon: Library,
        keys: ['Mod+S'],
        header: { group: 'find', class: 'wide-only' },
        menu: 'files',
        run: dialogOnDemand(props, async () => (await import('./dialog')).PiecesDialog),
      },
    ],
  };
}
