import { signal } from '@preact/signals';
import { normaliseLineEnds } from '../../core/reading';
import type { Page } from '../../page';

/** What the server sends at the start and at each save: the file's text, or why there is none. */
interface FileNews {
  readonly file: string;
  readonly source?: string;
  readonly problem?: string;
}

/** Listens to `fxyt serve`, and puts each version of its file in the editor. */
export class Follower {
  readonly file = signal('');
  /** Why the page is not following. */
  readonly problem = signal<string | undefined>(undefined);
  /** The file's latest text. */
  readonly source = signal<string | undefined>(undefined);

  private readonly events: EventSource;

  constructor(
    private readonly page: Page,
    id: string,
  ) {
    this.events = new EventSource(`follow/${encodeURIComponent(id)}`);
    this.events.addEventListener('message', ({ data }) => this.receive(JSON.parse(data)));
    // The browser keeps trying a server that has gone, but not one that has refused.
    this.events.addEventListener('error', () => {
      const refused = this.events.readyState === EventSource.CLOSED;
      this.problem.value = refused
        ? 'The server is not watching this file. Open the address that fxyt serve prints.'
        : 'fxyt serve has stopped.';
    });
  }

  /** Opens the file's text beside whatever is in the editor, which stays in its draft and the history. */
  open(): void {
    if (this.source.value !== undefined) this.page.session.open(this.title, this.source.value);
  }

  dispose(): void {
    this.events.close();
  }

  private get title(): string {
    return this.file.value.replace(/\.[^.]*$/, '');
  }

  private receive({ file, source, problem }: FileNews): void {
    const { session, work } = this.page;
    this.file.value = file;
    this.problem.value = problem;
    if (source === undefined) return;
    const before = this.source.value;
    const text = normaliseLineEnds(source);
    this.source.value = text;
    if (text === before) return;
    const isEarlierVersion = !session.edited && (before === undefined || work.source.value === before);
    if (isEarlierVersion) session.revise(this.title, text);
    // After a reload nothing has been saved, so what was typed stays on show.
    else if (before !== undefined && text !== work.source.value) this.open();
  }
}
