import { useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import icon from '../icon.svg';
import { name } from '../state/work';
import { ActionButton } from './action-button';
import { ACTIONS } from './actions';

export function Header(): JSX.Element {
  useSignalEffect(() => {
    document.title = name.value ? `${name.value} · fxyt` : 'fxyt playground';
  });
  return (
    <header class="header">
      <h1>
        <img src={icon} alt="" />
        fxyt
      </h1>
      <nav aria-label="Find">
        <ActionButton action={ACTIONS.gallery} class="shrinks" />
        <ActionButton action={ACTIONS.tutorial} class="wide-only" />
        <ActionButton action={ACTIONS.pieces} class="wide-only" />
      </nav>
      <nav aria-label="Show and share">
        <ActionButton action={ACTIONS.screenshot} iconOnly />
        <ActionButton action={ACTIONS.export} iconOnly class="wide-only" />
        <ActionButton action={ACTIONS.visualiser} iconOnly />
        <ActionButton action={ACTIONS.share} look="primary" class="shrinks" />
        <ActionButton action={ACTIONS.menu} iconOnly />
      </nav>
    </header>
  );
}
