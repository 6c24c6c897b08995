import { signal } from '@preact/signals';
import type { FunctionComponent, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { LOAD_FAILURE } from '../core/notices';
import type { PageProps } from '../page';
import type { Action } from './feature';

type Load<Props> = () => Promise<FunctionComponent<Props>>;

/** A component whose code is fetched when it is first shown, and which is then given `props`. */
export function onDemand<Props extends PageProps>(props: Props, load: Load<Props>): FunctionComponent {
  const loaded = signal<FunctionComponent<Props> | undefined>(undefined);
  return function OnDemand(): JSX.Element | null {
    useLayoutEffect(() => {
      load().then(
        (component) => {
          loaded.value = component;
        },
        () => {
          props.page.view.closeDialog();
          props.page.notices.reportProblem(LOAD_FAILURE);
        },
      );
    }, []);
    const Loaded = loaded.value;
    return Loaded ? <Loaded {...props} /> : null;
  };
}

/** Returns a function that opens the dialog. */
export function dialogOnDemand<Props extends PageProps>(props: Props, load: Load<Props>): () => void {
  const Shown = onDemand(props, load);
  return () => props.page.view.openDialog(Shown);
}

/** The part of an action that shows and hides a panel under the editor. */
export function panelOnDemand<Props extends PageProps>(
  name: string,
  props: Props,
  load: Load<Props>,
): Pick<Action, 'panel' | 'run'> {
  return { panel: { name, View: onDemand(props, load) }, run: () => props.page.view.toggleTool(name) };
}
