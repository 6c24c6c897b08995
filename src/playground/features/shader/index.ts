import { Code } from 'lucide-preact';
import type { Page } from '../../page';
import type { Feature } from '../../shell/feature';
import { panelOnDemand } from '../../shell/on-demand';

export function createShader(page: Page): Feature {
  const panel = panelOnDemand('shader', { page }, async () => (await import('./panel')).Shader);
  return { actions: [{ label: 'GLSL', icon: Code, keys: ['O'], ...panel }] };
}
