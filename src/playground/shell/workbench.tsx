import type { JSX } from 'preact';
import { MAX_NAME_LENGTH } from '../../export/link-source';
import type { PageProps } from '../page';
import { ActionButton } from './action-button';
import { EditorArea } from './editor-area';
import { actionsOf } from './feature';
import { type ShellProps, Views } from './slot';
import './status-line.css';

/** The code, and the tools for it. */
export function Workbench({ page, features }: ShellProps): JSX.Element {
  return (
    <section class="workbench" aria-label="Code" data-tool={page.view.tool}>
      <Views features={features} slot="aboveEditor" />
      <div class="workbench-head">
        <NameField page={page} />
        <div class="status-line">
          <Views features={features} slot="status" />
        </div>
      </div>
      <EditorArea editor={page.editor}>
        <Views features={features} slot="message" />
      </EditorArea>
      <Views features={features} slot="belowEditor" />
      <Tools page={page} features={features} />
    </section>
  );
}

function NameField({ page: { work, session } }: PageProps): JSX.Element {
  return (
    <input
      class="name"
      type="text"
      aria-label="Name of this piece"
      placeholder="Untitled"
      maxLength={MAX_NAME_LENGTH}
      value={work.name.value}
      onInput={(event) => session.rename(event.currentTarget.value)}
    />
  );
}

function Tools({ page, features }: ShellProps): JSX.Element {
  const tools = actionsOf(features).filter(({ panel }) => panel);
  const open = tools.find(({ panel }) => panel?.name === page.view.tool.value);
  return (
    <>
      {open?.panel && (
        <div class="tool-panel">
          <open.panel.View />
        </div>
      )}
      <div class="tool-bar">
        {tools.map((action) => (
          <ActionButton key={action.label} action={action} aria-expanded={action === open} />
        ))}
      </div>
    </>
  );
}
