import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Editor } from '../editor/editor';
import '../editor/editor.css';

/** The editor or its stand-in, with `children` right under the text. */
export function EditorArea({ editor, children }: { editor: Editor; children: ComponentChildren }): JSX.Element {
  const StandIn = editor.standIn.value?.View;
  const focusAtEnd = (event: MouseEvent): void => {
    event.preventDefault();
    editor.view.dispatch({ selection: { anchor: editor.view.state.doc.length } });
    editor.focus();
  };
  return (
    <div class="editor">
      {StandIn ? <StandIn /> : <Host editor={editor} />}
      {children}
      <div class="editor-rest" aria-hidden="true" onMouseDown={focusAtEnd} />
    </div>
  );
}

function Host({ editor }: { editor: Editor }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => host.current?.prepend(editor.view.dom), [editor]);
  return <div class="editor-host" ref={host} />;
}
