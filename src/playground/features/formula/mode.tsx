import { batch, effect, type Signal } from '@preact/signals';
import type { FunctionComponent, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Page } from '../../page';
import { Compiled } from './compiled';
import { FormulaEditor } from './formula-editor';
import { Remarks } from './remarks';
import { Workshop } from './workshop';
import './formula.css';

interface Options {
  /** Is given the view of the code. */
  compiled: Signal<FunctionComponent | undefined>;
  focus: boolean;
  until: AbortSignal;
}

/** Puts a formula in the editor's place. Neither entering nor leaving changes the work's text. */
export async function enterFormulaMode(page: Page, { compiled, focus, until }: Options): Promise<void> {
  if (until.aborted) return;
  const workshop = new Workshop(page);
  until.addEventListener('abort', () => workshop.close());
  await workshop.follow(page.work.source.peek());
  if (until.aborted) return;

  const editor = new FormulaEditor(page.editor, (formula) => workshop.edit(formula));
  const stops = [
    page.work.source.subscribe((text) => void workshop.follow(text)),
    effect(() => {
      const [, findings] = [workshop.formula.value, workshop.findings.value];
      // The editor may be in the middle of the very update that changed these.
      queueMicrotask(() => {
        editor.show(workshop.formula.peek());
        editor.underline(findings);
      });
    }),
  ];

  const takesFocus = focus || page.editor.view.hasFocus;
  function View(): JSX.Element {
    const host = useRef<HTMLDivElement>(null);
    useLayoutEffect(() => {
      host.current?.prepend(editor.view.dom);
      if (takesFocus) editor.view.focus();
    }, []);
    return (
      <>
        <div class="editor-host formula-editor" ref={host} />
        <Remarks page={page} workshop={workshop} editor={editor} />
      </>
    );
  }
  batch(() => {
    page.editor.standIn.value = { View, focus: () => editor.view.focus() };
    compiled.value = () => <Compiled page={page} workshop={workshop} />;
  });
  until.addEventListener('abort', () => {
    for (const stop of stops) stop();
    page.editor.standIn.value = undefined;
    compiled.value = undefined;
    editor.view.destroy();
  });
}
