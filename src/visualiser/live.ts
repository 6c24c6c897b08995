import { mount } from './mount';
import type { Piece } from './playlist/audition';
import { Preferences, type Query } from './preferences';

export interface LiveOptions {
  readonly query: Query;
  onQuery(query: Record<string, string>): void;
  /** What would have been a message, for the performer's eyes. */
  onNotice(notice: string): void;
  onClose(): void;
}

/** Covers the page with a visualiser for an audience. Returns the function that hands it each text. */
export function openLive({ query, onQuery, onNotice, onClose }: LiveOptions): (piece: Piece) => void {
  const preferences = new Preferences(query, { playlist: 'current' });
  const { show, idle } = mount(preferences, onClose);
  idle.rest();
  show.keep(() => {
    const { playlist: _, ...rest } = preferences.query.value;
    onQuery(rest);
  });
  show.keep(() => {
    if (!show.notice.value) return;
    onNotice(show.notice.value);
    show.tell('');
  });
  return (piece) => show.follow(piece);
}
