import { computed, type ReadonlySignal } from '@preact/signals';
import { readSource } from '../../../language/read-source';
import type { Fix } from '../../../language/source-error';
import type { Work } from '../../core/work';
import type { Editor } from '../../editor/editor';

/** What the reader has to say about the text, as opposed to its run. */
export interface Remark {
  readonly tone: 'error' | 'warning' | 'plain';
  readonly message: string;
  readonly offset?: number;
  readonly fix?: Fix;
  /** Whether the text is a link with settings, which only opening it can follow. */
  readonly opens?: boolean;
}

export function followRemark({ source, reading }: Work): ReadonlySignal<Remark | undefined> {
  return computed((): Remark | undefined => {
    const { error } = reading.value;
    if (error) return { tone: 'error', message: error.message, offset: error.offset, fix: error.fix };
    const text = source.value;
    const { warnings, link, body } = readSource(text);
    if (warnings.length > 0) return { tone: 'warning', ...warnings[0] };
    const keepBody = (label: string): Fix => ({ label, from: 0, to: text.length, insert: body.trim() });
    if (link)
      return {
        tone: 'plain',
        message: 'This text is a link.',
        fix: keepBody('Edit its program'),
        opens: link.query !== '',
      };
    if (body === text || text.startsWith('#!')) return undefined;
    return { tone: 'plain', message: 'Only the quoted code runs.', fix: keepBody('Remove the rest') };
  });
}

/** Changes only what differs, so that the cursor stays where it was. */
export function applyFix(editor: Editor, { from, to, insert }: Fix): void {
  const old = editor.view.state.sliceDoc(from, to);
  const most = Math.min(old.length, insert.length);
  let head = 0;
  while (head < most && old[head] === insert[head]) head++;
  let tail = 0;
  while (head + tail < most && old.at(-1 - tail) === insert.at(-1 - tail)) tail++;
  editor.change({ from: from + head, to: to - tail, insert: insert.slice(head, insert.length - tail) });
  // The button is about to go, and would take the focus with it.
  editor.focus();
}
