import { Fragment, type VNode } from 'preact';
import { commandsOf } from './keyboard';
import { Panel, type Props } from './panel';

export function ShortcutsPanel({ controller }: Props): VNode {
  return (
    <Panel label="Shortcuts">
      <dl>
        {commandsOf(controller).map(({ keys, legend, action }) => (
          <Fragment key={action}>
            <dt>
              <kbd>{legend ?? keys[0]}</kbd>
            </dt>
            <dd>{action}</dd>
          </Fragment>
        ))}
      </dl>
      {controller.studio && <p>By touch: tap to show or hide the controls, and swipe sideways to change piece.</p>}
    </Panel>
  );
}
