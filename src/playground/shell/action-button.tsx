import type { ComponentProps, JSX } from 'preact';
import { Button } from '../../ui/button';
import { keyLabel } from '../../ui/shortcuts';
import type { Action } from './feature';

type Props = { action: Action } & Partial<ComponentProps<typeof Button>>;

export function ActionButton({ action, ...rest }: Props): JSX.Element {
  const { label, icon, keys } = action;
  const title = keys ? `${label} (${keyLabel(keys[0])})` : label;
  return <Button look="quiet" label={label} icon={icon} title={title} onClick={() => action.run()} {...rest} />;
}
