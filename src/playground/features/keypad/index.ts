import { effect, signal } from '@preact/signals';
import { Keyboard } from 'lucide-preact';
import { usesTouch } from '../../../ui/media';
import type { Page } from '../../page';
import type { Feature } from '../../shell/feature';
import { panelOnDemand } from '../../shell/on-demand';

const PANEL = 'keypad';

export function createKeypad(page: Page): Feature {
  const { view, editor } = page;
  // On a touch screen, a tap on the code brings up the keypad. Whoever closes that wants their own keyboard.
  const preferred = signal(usesTouch());
  const offer = ({ target }: MouseEvent): void => {
    if (!preferred.value || editor.standIn.value) return;
    if ((target as Element).closest('.editor .cm-editor, .editor-rest')) view.tool.value = PANEL;
  };
  const toggle = (): void => {
    view.toggleTool(PANEL);
    preferred.value = view.tool.value === PANEL && usesTouch();
  };
  addEventListener('click', offer, { capture: true });
  effect(() => {
    editor.view.contentDOM.inputMode = view.tool.value === PANEL || preferred.value ? 'none' : 'text';
  });
  const { panel } = panelOnDemand(PANEL, { page }, async () => (await import('./panel')).Keypad);
  return { actions: [{ label: 'Keypad', icon: Keyboard, keys: ['P'], panel, run: toggle }] };
}
