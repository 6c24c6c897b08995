import { useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { tool } from '../state/view';
import { editor, mountEditor } from './editor-view';
import { Message } from './message';
import './editor.css';

/** The first tap on the code brings up the keypad. Whoever closes that wants their own keyboard. */
let keypadOffered = false;

function offerKeypad({ pointerType }: PointerEvent): void {
  if (pointerType !== 'touch' || keypadOffered || tool.value) return;
  editor.contentDOM.inputMode = 'none';
  const open = (): void => {
    keypadOffered = true;
    tool.value = 'keypad';
  };
  editor.contentDOM.addEventListener('focus', open, { once: true });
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
    editor.contentDOM.inputMode = tool.value === 'keypad' ? 'none' : 'text';
  });
  return (
    <div class="editor" onPointerDown={offerKeypad}>
      <div class="editor-host" ref={host} />
      <Message />
      <div class="editor-rest" aria-hidden="true" onMouseDown={focusAtEnd} />
    </div>
  );
}
