import type { JSX } from 'preact';
import type { PageProps } from '../page';
import type { Feature, Slot } from './feature';

export interface ShellProps extends PageProps {
  features: readonly Feature[];
}

/** What the features show in one place. */
export function Views({ features, slot }: { features: readonly Feature[]; slot: Slot }): JSX.Element {
  const views = features.flatMap(({ views }) => views?.[slot] ?? []);
  return (
    <>
      {views.map((Shown, index) => (
        <Shown key={index} />
      ))}
    </>
  );
}
