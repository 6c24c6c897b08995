import { signal } from '@preact/signals';

export interface Notice {
  text: string;
  /** A problem stays until it is dismissed; news goes by itself. */
  tone: 'news' | 'problem';
  /** A `lasting` action is too important to miss, so its notice stays as a problem does. */
  action?: { label: string; run(): void; lasting?: boolean };
}

const NEWS_DURATION = 2500;
const MS_PER_CHARACTER = 50;
const ACTION_DURATION = 8000;
const MAX_NOTICES = 3;

export const LOAD_FAILURE = 'That part of the playground did not load. Check your connection and reload the page.';

/** Short messages that float over the page. */
export class Notices {
  readonly shown = signal<readonly Notice[]>([]);

  announce(text: string, action?: Notice['action']): void {
    const notice: Notice = { text, tone: 'news', action };
    this.shown.value = [
      ...this.shown.peek().filter((other) => other.tone === 'problem' || other.action?.lasting),
      notice,
    ];
    if (action?.lasting) return;
    setTimeout(() => this.dismiss(notice), action ? ACTION_DURATION : NEWS_DURATION + text.length * MS_PER_CHARACTER);
  }

  reportProblem(text: string): void {
    const others = this.shown.peek().filter((notice) => notice.text !== text);
    this.shown.value = [...others, { text, tone: 'problem' } as const].slice(-MAX_NOTICES);
  }

  dismiss(notice: Notice): void {
    this.shown.value = this.shown.peek().filter((other) => other !== notice);
  }
}
