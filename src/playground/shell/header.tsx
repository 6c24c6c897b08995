import { useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import icon from '../icon.svg';
import { ActionButton } from './action-button';
import { actionsOf, type HeaderPlace } from './feature';
import type { ShellProps } from './slot';

export function Header({ page: { work }, features }: ShellProps): JSX.Element {
  useSignalEffect(() => {
    document.title = work.name.value ? `${work.name.value} · fxyt` : 'fxyt playground';
  });
  const buttons = (wanted: HeaderPlace['group']): JSX.Element[] =>
    actionsOf(features).flatMap((action) => {
      const { group, ...appearance } = action.header ?? {};
      return group === wanted ? <ActionButton key={action.label} action={action} {...appearance} /> : [];
    });
  return (
    <header class="header">
      <h1>
        <img src={icon} alt="" />
        fxyt
      </h1>
      <nav aria-label="Find">{buttons('find')}</nav>
      <nav aria-label="Show and share">{buttons('show')}</nav>
    </header>
  );
}
