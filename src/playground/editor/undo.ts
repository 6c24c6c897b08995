import { redo, undo } from '@codemirror/commands';
import type { EditorState } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { Session } from '../session/session';
import type { ShelvedPiece } from '../storage/shelf';

const PIECES_REMEMBERED = 50;

/** Undo across pieces. A piece comes back with its history, and undoing past its start returns to the piece before. */
export class Undo {
  /** By their text, since a piece's id changes when it parts from a draft. */
  private readonly states = new Map<string, EditorState>();
  private readonly earlier: ShelvedPiece[] = [];
  private readonly later: ShelvedPiece[] = [];
  /** During a step between pieces, where the piece that is being left belongs. */
  private leavingFor: ShelvedPiece[] | undefined;

  constructor(
    private readonly view: EditorView,
    private readonly session: Session,
  ) {}

  undo(): boolean {
    return undo(this.view) || this.travel(this.earlier, this.later);
  }

  redo(): boolean {
    return redo(this.view) || this.travel(this.later, this.earlier);
  }

  /** As anywhere, a new edit ends what could be redone. */
  forgetRedo(): void {
    this.later.length = 0;
  }

  /** Notes the piece that is being left, and returns the state in which the editor last held `text`. */
  switchTo(text: string): EditorState | undefined {
    const { state } = this.view;
    const leaving = state.doc.toString();
    // A new program is not the return of one that was erased.
    const returning = text === '' && !this.leavingFor ? undefined : this.states.get(text);
    // A map keeps its order of insertion, so its first key is the one left longest ago.
    this.states.delete(leaving);
    this.states.set(leaving, state);
    if (this.states.size > PIECES_REMEMBERED) this.states.delete([...this.states.keys()][0]);
    if (this.session.left) (this.leavingFor ?? this.earlier).push(this.session.left);
    if (!this.leavingFor) this.forgetRedo();
    return text === leaving ? state : returning;
  }

  private travel(from: ShelvedPiece[], to: ShelvedPiece[]): boolean {
    const piece = from.pop();
    if (!piece) return false;
    this.leavingFor = to;
    this.session.openDraft(piece);
    this.leavingFor = undefined;
    return true;
  }
}
