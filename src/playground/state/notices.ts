import { signal } from '@preact/signals';

export interface Notice {
  text: string;
  /** A problem stays until it is dismissed; news goes by itself. */
  tone: 'news' | 'problem';
  action?: { label: string; run(): void };
}

const NEWS_DURATION = 2500;
const MS_PER_CHARACTER = 50;
const ACTION_DURATION = 8000;
const MAX_NOTICES = 3;

export const LOAD_FAILURE = 'That part of the playground did not load. Check your connection and reload the page.';

export const notices = signal<readonly Notice[]>([]);

export function announce(text: string, action?: Notice['action']): void {
  const notice: Notice = { text, tone: 'news', action };
  notices.value = [...notices.peek().filter(({ tone }) => tone === 'problem'), notice];
  setTimeout(() => dismiss(notice), action ? ACTION_DURATION : NEWS_DURATION + text.length * MS_PER_CHARACTER);
}

export function reportProblem(text: string): void {
  const others = notices.peek().filter((notice) => notice.text !== text);
  notices.value = [...others, { text, tone: 'problem' } as const].slice(-MAX_NOTICES);
}

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}
