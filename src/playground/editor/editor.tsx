import { useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { prefersKeypad, tool } from '../state/view';
import { editor, mountEditor } from './editor-view';
import { Message } from './message';
import './editor.css';

function offerKeypad({ target }: MouseEvent): void {
  if (prefersKeypad.value && (target as Element).closest('.cm-editor, .editor-rest')) tool.value = 'keypad';
}

function focusAtEnd(event: MouseEvent): void {
  event.preventDefault();
  editor.dispatch({ selection: { anchor: editor.state.doc.length } });
  editor.focus();
}

export function Editor(): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => mountEditor(host.current as HTMLElement), []);
  useSignalEffect(() => {
    editor.contentDOM.inputMode = tool.value === 'keypad' || prefersKeypad.value ? 'none' : 'text';
  });
  return (
    <div class="editor" onClickCapture={offerKeypad}>
      <div class="editor-host" ref={host} />
      <Message />
      <div class="editor-rest" aria-hidden="true" onMouseDown={focusAtEnd} />
    </div>
  );
}
