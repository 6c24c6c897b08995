import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Page } from '../../page';
import type { Feature } from '../../shell/feature';
import { onDemand } from '../../shell/on-demand';
import './stack.css';

/** The ms for which the first picture has the network and the processor to itself. */
const HEAD_START = 250;

/** The stack at the cursor. Its code is fetched once the first picture is up. */
export function createStack(page: Page): Feature {
  const overlay = signal<JSX.Element | undefined>(undefined);
  const Entries = onDemand({ page, overlay }, async () => (await import('./entries')).Entries);
  const hasPicture = signal(false);
  const stop = page.playback.drawn.subscribe((frame) => {
    if (!frame) return;
    setTimeout(() => {
      stop();
      hasPicture.value = true;
    }, HEAD_START);
  });
  function Stack(): JSX.Element | null {
    if (page.editor.standIn.value) return null;
    return (
      <section class="stack-line" aria-label="Stack at the cursor">
        <h2 class="eyebrow">Stack at the cursor</h2>
        {hasPicture.value && <Entries />}
      </section>
    );
  }
  return { views: { belowEditor: Stack, page: () => overlay.value ?? null } };
}
