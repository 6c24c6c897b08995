import { FilePlus, Library } from 'lucide-preact';
import type { Page } from '../../page';
import type { Feature } from '../../shell/feature';
import { dialogOnDemand } from '../../shell/on-demand';

export function createPieces(page: Page): Feature {
  page.store.reportUnreadable();
  const startAfresh = (): void => {
    page.session.open('', '');
    page.editor.focus();
  };
  return {
    actions: [
      { label: 'New program', icon: FilePlus, keys: ['N'], menu: 'files', run: startAfresh },
      {
        label: 'My pieces',
        icon: Library,
        keys: ['Mod+S'],
        header: { group: 'find', class: 'wide-only' },
        menu: 'files',
        run: dialogOnDemand({ page }, async () => (await import('./dialog')).PiecesDialog),
      },
    ],
  };
}
