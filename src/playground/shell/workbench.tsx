import { X } from 'lucide-preact';
import type { FunctionComponent, JSX } from 'preact';
import { Editor } from '../editor/editor';
import { StackLine } from '../editor/stack-line';
import { StatusLine } from '../editor/status-line';
import { rename } from '../state/session';
import { newcomer, type ToolName, tool, tutorialOpen } from '../state/view';
import { name } from '../state/work';
import { Button } from '../widgets/button';
import { onDemand } from '../widgets/on-demand';
import { ActionButton } from './action-button';
import { ACTIONS } from './actions';

const TOOLS: Record<ToolName, FunctionComponent> = {
  inspector: onDemand(async () => (await import('../tools/inspector')).Inspector),
  reference: onDemand(async () => (await import('../tools/reference')).Reference),
  shader: onDemand(async () => (await import('../tools/shader')).Shader),
  keypad: onDemand(async () => (await import('../tools/keypad')).Keypad),
};

const Tutorial = onDemand(async () => (await import('../tools/tutorial')).Tutorial);

/** The code, and the tools for it. */
export function Workbench(): JSX.Element {
  return (
    <section class="workbench" aria-label="Code" data-tool={tool.value}>
      {tutorialOpen.value && <Tutorial />}
      <div class="workbench-head">
        <NameField />
        <StatusLine />
      </div>
      <Editor />
      {newcomer.value && !tutorialOpen.value && !tool.value && <Welcome />}
      <StackLine />
      <Tools />
    </section>
  );
}

function NameField(): JSX.Element {
  return (
    <input
      class="name"
      type="text"
      aria-label="Name of this piece"
      placeholder="Untitled"
      maxLength={80}
      value={name.value}
      onInput={(event) => rename(event.currentTarget.value)}
    />
  );
}

function Welcome(): JSX.Element {
  const close = (): void => {
    newcomer.value = false;
  };
  return (
    <div class="welcome">
      <p>
        <strong>That code is the whole picture.</strong> <span>Drag one of its numbers and see what happens.</span>
      </p>
      <Button label="Learn how" onClick={ACTIONS.tutorial.run} />
      <Button look="quiet" icon={X} iconOnly label="Dismiss the welcome" onClick={close} />
    </div>
  );
}

function Tools(): JSX.Element {
  const Panel = tool.value && TOOLS[tool.value];
  return (
    <>
      {Panel && (
        <div class="tool-panel">
          <Panel />
        </div>
      )}
      <div class="tool-bar">
        {(Object.keys(TOOLS) as ToolName[]).map((each) => (
          <ActionButton key={each} action={ACTIONS[each]} aria-expanded={tool.value === each} />
        ))}
      </div>
    </>
  );
}
