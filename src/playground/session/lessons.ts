import type { ShelvedPiece } from '../storage/shelf';
import { authored } from './replaced-texts';

/** No lesson asks for this many more characters. */
const OWN_WORK = 200;

/** The pieces that are only for practice, and so leave no drafts. */
export class Lessons {
  private readonly starts = new Map<string, ShelvedPiece>();

  add(start: ShelvedPiece): void {
    this.starts.set(start.id, start);
  }

  /** From here on, an edit is the learner's own work. */
  end(): void {
    this.starts.clear();
  }

  /** A lesson that has been given a name, or has grown far past its task, is one no longer. */
  isPractice(id: string, name: string, source: string): boolean {
    const start = this.starts.get(id);
    if (!start) return false;
    if (name === start.name && authored(source).length < authored(start.source).length + OWN_WORK) return true;
    this.starts.delete(id);
    return false;
  }
}
