import { Footprints, ScanSearch } from 'lucide-preact';
import type { Page } from '../../page';
import type { Feature } from '../../shell/feature';
import { panelOnDemand } from '../../shell/on-demand';
import { Inspection, PANEL } from './inspection';

export function createInspector(page: Page): Feature & { state: Inspection } {
  const { editor } = page;
  const inspection = new Inspection(page);
  const { stepOffset } = inspection;
  editor.marks.show(() => (stepOffset.value === undefined ? [] : [{ class: 'current-step', from: stepOffset.value }]));
  const reveal = (): void => {
    if (stepOffset.value !== undefined && !editor.view.hasFocus) editor.reveal(stepOffset.value);
  };
  // The editor may be in the middle of the very update that changed the step.
  stepOffset.subscribe(() => queueMicrotask(reveal));
  new ResizeObserver(reveal).observe(editor.view.dom);
  const { panel } = panelOnDemand(PANEL, { page, inspection }, async () => (await import('./panel')).Inspector);
  return {
    state: inspection,
    actions: [
      { label: 'Inspect', icon: Footprints, keys: ['I'], panel, run: () => inspection.toggle() },
      { label: 'Fault view', icon: ScanSearch, keys: ['F'], run: () => inspection.toggleFaultView() },
    ],
  };
}
