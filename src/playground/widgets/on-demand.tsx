import { signal } from '@preact/signals';
import type { FunctionComponent, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { LOAD_FAILURE, reportProblem } from '../state/notices';
import { closeDialog } from '../state/view';

/** A component whose code is fetched when it is first shown. */
export function onDemand(load: () => Promise<FunctionComponent>): FunctionComponent {
  const loaded = signal<FunctionComponent | undefined>(undefined);
  return function OnDemand(): JSX.Element | null {
    useLayoutEffect(() => {
      load().then(
        (component) => {
          loaded.value = component;
        },
        () => {
          closeDialog();
          reportProblem(LOAD_FAILURE);
        },
      );
    }, []);
    const Loaded = loaded.value;
    return Loaded ? <Loaded /> : null;
  };
}
