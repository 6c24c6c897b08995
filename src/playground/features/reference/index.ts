import { BookOpen } from 'lucide-preact';
import type { Page } from '../../page';
import type { Feature } from '../../shell/feature';
import { panelOnDemand } from '../../shell/on-demand';

export function createReference(page: Page): Feature {
  const panel = panelOnDemand('reference', { page }, async () => (await import('./panel')).Reference);
  return { actions: [{ label: 'Commands', icon: BookOpen, keys: ['R'], ...panel }] };
}
