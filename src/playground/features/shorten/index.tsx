import { useComputed } from '@preact/signals';
import { Scissors } from 'lucide-preact';
import type { JSX } from 'preact';
import { MAX_PORTABLE_COMMANDS } from '../../../language/limits';
import { Button } from '../../../ui/button';
import type { Page } from '../../page';
import type { Feature } from '../../shell/feature';
import { panelOnDemand } from '../../shell/on-demand';

/** Looks for a shorter program that paints the same. It is also offered beside a count that is too long for a link. */
export function createShorten(page: Page): Feature {
  const panel = panelOnDemand('shorten', { page }, async () => (await import('./panel')).Shorten);

  function Offer(): JSX.Element | null {
    const offered = useComputed(
      () => page.work.program.value.code.length > MAX_PORTABLE_COMMANDS && page.view.tool.value !== 'shorten',
    );
    return offered.value ? <Button id="shorten-offer" icon={Scissors} label="Shorten" onClick={panel.run} /> : null;
  }

  return { actions: [{ label: 'Shorten', icon: Scissors, keys: ['Z'], ...panel }], views: { status: Offer } };
}
