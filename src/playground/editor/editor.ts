import { history, historyKeymap, insertNewline, isolateHistory, standardKeymap } from '@codemirror/commands';
import { Compartment, EditorState, type Extension, type Transaction, type TransactionSpec } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, placeholder, tooltips } from '@codemirror/view';
import { batch, signal } from '@preact/signals';
import type { FunctionComponent } from 'preact';
import type { Work } from '../core/work';
import type { Session } from '../session/session';
import { bracketMarks } from './brackets';
import { commenting } from './comments';
import { directTyping } from './direct-typing';
import { highlighting } from './highlight';
import { hoverHelp } from './hover-help';
import { Marks } from './marks';
import { adjustableNumbers } from './numbers';
import { pasting } from './paste';
import { inComment } from './tokens';
import { Undo } from './undo';

/** Another way to edit the same text, shown in the editor's place. It writes with `Editor.replaceText`. */
export interface StandIn {
  readonly View: FunctionComponent;
  focus(): void;
}

/** The page's editor. Every edit passes through it, and so can be undone. */
export class Editor {
  readonly view: EditorView = new EditorView({ dispatchTransactions: (transactions) => this.apply(transactions) });
  readonly marks: Marks;
  readonly standIn = signal<StandIn | undefined>(undefined);

  private readonly undoing: Undo;
  private readonly own: Extension;
  private readonly additions = new Compartment();
  private added: Extension[] = [];

  constructor(
    private readonly work: Work,
    private readonly session: Session,
  ) {
    this.marks = new Marks(this.view, work.openings);
    this.undoing = new Undo(this.view, session);
    this.own = [undoKeys(this.undoing), basics(), this.marks.field, pasting(session), directTyping];
    this.view.setState(this.createState(''));
    work.openings.subscribe(() => this.showOpenedText());
    this.marks.show(() => bracketMarks(work));
    // A tool that opens takes room from the editor.
    new ResizeObserver(() => this.view.hasFocus && this.reveal(work.cursor.peek())).observe(this.view.dom);
  }

  /** Whether what is typed now would be part of a comment. */
  get inComment(): boolean {
    return inComment(this.work.source.peek(), this.work.cursor.peek());
  }

  focus(): void {
    (this.standIn.peek() ?? this.view).focus();
  }

  /** Adds a CodeMirror extension, at any time, and returns a function that takes it away. */
  extend(extension: Extension): () => void {
    const configure = (added: Extension[]): void => {
      this.added = added;
      this.view.dispatch({ effects: this.additions.reconfigure(added) });
    };
    configure([...this.added, extension]);
    return () => configure(this.added.filter((other) => other !== extension));
  }

  /** Makes changes as one undo step, which no typing joins. */
  change(changes: TransactionSpec['changes'], selection?: TransactionSpec['selection']): void {
    this.view.dispatch({ changes, selection, userEvent: 'input.replace', annotations: isolateHistory.of('full') });
  }

  /** Replaces the whole text as one undo step. With `asTyping`, replacements in quick succession make one step. */
  replaceText(text: string, { asTyping = false } = {}): void {
    const changes = { from: 0, to: this.view.state.doc.length, insert: text };
    const selection = { anchor: this.view.state.toText(text).length };
    if (asTyping) this.view.dispatch({ changes, selection, userEvent: 'input.type' });
    else this.change(changes, selection);
  }

  undo(): boolean {
    return this.undoing.undo();
  }

  redo(): boolean {
    return this.undoing.redo();
  }

  reveal(offset: number): void {
    this.view.dispatch({ effects: EditorView.scrollIntoView(offset) });
  }

  private createState(doc: string): EditorState {
    const extensions = [this.additions.of(this.added), this.own];
    return EditorState.create({ doc, selection: { anchor: doc.length }, extensions });
  }

  private showOpenedText(): void {
    const doc = this.work.source.peek();
    const remembered = this.undoing.switchTo(doc)?.update({ effects: this.additions.reconfigure(this.added) }).state;
    this.view.setState(remembered ?? this.createState(doc));
    this.work.cursor.value = this.view.state.selection.main.head;
  }

  /** The source changes before the editor's DOM does, so that the new picture is being drawn meanwhile. */
  private apply(transactions: readonly Transaction[]): void {
    const { newDoc, newSelection } = transactions[transactions.length - 1];
    if (transactions.some(isNewEdit)) this.undoing.forgetRedo();
    batch(() => {
      if (transactions.some(({ docChanged }) => docChanged)) this.session.edit(newDoc.toString());
      this.work.cursor.value = newSelection.main.head;
    });
    this.view.update(transactions);
  }
}

function isNewEdit(transaction: Transaction): boolean {
  return transaction.docChanged && !transaction.isUserEvent('undo') && !transaction.isUserEvent('redo');
}

function undoKeys(undoing: Undo): Extension {
  return keymap.of([
    { key: 'Mod-z', run: () => undoing.undo(), shift: () => undoing.redo(), preventDefault: true },
    { win: 'Ctrl-y', linux: 'Ctrl-y', run: () => undoing.redo(), preventDefault: true },
  ]);
}

function leave(view: EditorView): boolean {
  view.contentDOM.blur();
  return true;
}

function basics(): Extension {
  return [
    history(),
    adjustableNumbers,
    commenting,
    keymap.of([
      { key: 'Escape', run: leave },
      { key: 'Enter', run: insertNewline },
      ...standardKeymap,
      ...historyKeymap,
    ]),
    highlighting,
    highlightSpecialChars(),
    hoverHelp,
    tooltips({ position: 'fixed' }),
    placeholder('Type a program'),
    EditorView.lineWrapping,
    EditorView.darkTheme.of(true),
    EditorView.contentAttributes.of({ 'aria-label': 'Program', autocapitalize: 'characters', tabindex: '0' }),
  ];
}
