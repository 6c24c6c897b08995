import type { ComponentProps, JSX } from 'preact';
import { Button } from '../widgets/button';
import type { Action } from './actions';
import { keyLabel } from './shortcuts';

type Props = { action: Action } & Partial<ComponentProps<typeof Button>>;

export function ActionButton({ action, ...rest }: Props): JSX.Element {
  const { label, icon, key, run } = action;
  const title = key ? `${label} (${keyLabel(key)})` : label;
  return <Button look="quiet" label={label} icon={icon} title={title} onClick={() => run()} {...rest} />;
}
