import { Decoration, type EditorView, MatchDecorator, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { COMMANDS, findCommand } from '../../language/commands';
import { isNumber, TOKEN } from './tokens';

/** A comment this short fits on one line of any screen, so it is never broken. */
const REMARK_LENGTH = 38;

const comment = Decoration.mark({ class: 'kind-comment' });
const remark = Decoration.mark({ class: 'kind-comment remark' });
const padding = Decoration.mark({ class: 'comment-padding' });
const number = Decoration.mark({ class: 'kind-number draggable-number' });
const byKind = new Map(COMMANDS.map(({ kind }) => [kind, Decoration.mark({ class: `kind-${kind}` })]));

const decorator = new MatchDecorator({
  regexp: new RegExp(`(?<! ) {2,}(?=;)|${TOKEN.source}`, 'g'),
  decoration([text]: RegExpExecArray): Decoration | null {
    if (text.startsWith(' ')) return padding;
    if (text.startsWith(';')) return text.length <= REMARK_LENGTH ? remark : comment;
    if (isNumber(text)) return number;
    const command = findCommand(text);
    return (command && byKind.get(command.kind)) ?? null;
  },
});

/** Colours each command by its kind. */
export const highlighting = ViewPlugin.define(
  (view: EditorView) => ({
    decorations: decorator.createDeco(view),
    update(update: ViewUpdate): void {
      this.decorations = decorator.updateDeco(update, this.decorations);
    },
  }),
  { decorations: (plugin) => plugin.decorations },
);
