import { BookOpenText } from 'lucide-preact';
import type { Page } from '../../page';
import type { Feature } from '../../shell/feature';
import { panelOnDemand } from '../../shell/on-demand';

export function createExplain(page: Page, editAsFormula: () => void): Feature {
  const panel = panelOnDemand('explain', { page, editAsFormula }, async () => (await import('./panel')).Explain);
  return { actions: [{ label: 'Explain', icon: BookOpenText, keys: ['X'], ...panel }] };
}
