import type { ComponentChildren, VNode } from 'preact';
import type { Controller } from '../controller';
import './panel.css';

export interface Props {
  controller: Controller;
}

export function Panel({ label, children }: { label: string; children: ComponentChildren }): VNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: on a short screen it scrolls, which takes focus to do by key
    <section class="visualiser-panel visualiser-surface" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}
