import { type EditorView, hoverTooltip, type Tooltip } from '@codemirror/view';
import { findCommand } from '../../language/commands';
import { isNumber, numberValue, tokenAt } from './tokens';

function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...children);
  return node;
}

function helpAt(view: EditorView, position: number, side: -1 | 1): Tooltip | null {
  const line = view.state.doc.lineAt(position);
  const token = tokenAt(line.text, position - line.from - (side < 0 ? 1 : 0));
  const command = token && findCommand(token.text[0]);
  if (!token || !command) return null;
  const { name, effect, help } = isNumber(token.text)
    ? { name: 'number', effect: `→ ${numberValue(token.text)}`, help: 'Drag it sideways, or press Alt+↑ or Alt+↓.' }
    : command;
  const heading = [element('strong', `kind-${command.kind}`, name), element('code', '', effect)];
  return {
    pos: line.from + token.from,
    end: line.from + token.to,
    above: true,
    create: () => ({ dom: element('div', 'hover-help', ...heading, element('p', '', help)) }),
  };
}

export const hoverHelp = hoverTooltip(helpAt, { hideOnChange: true });
