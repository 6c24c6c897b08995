import { effect, type Signal, signal } from '@preact/signals';
import { SquareFunction } from 'lucide-preact';
import type { FunctionComponent, JSX } from 'preact';
import { splitFormula } from '../../../formula/carried';
import { Button } from '../../../ui/button';
import { LOAD_FAILURE } from '../../core/notices';
import type { Page } from '../../page';
import type { Feature } from '../../shell/feature';
import './switch.css';

/** These work on the commands in the editor, so they and the formula take turns. */
const CODE_TOOLS = ['explain', 'inspector', 'keypad'];

/** Edits the program as a formula. The editor and the compiler are fetched when that is first wanted. */
export function createFormula(page: Page): Feature & { edit(): void } {
  const { work, view, editor, notices } = page;
  const active = signal(false);
  const compiled = signal<FunctionComponent | undefined>(undefined);
  let wantsFocus = false;
  const choose = (isFormula: boolean): void => {
    wantsFocus = isFormula;
    active.value = isFormula;
    if (!isFormula) requestAnimationFrame(() => editor.focus());
  };

  work.openings.subscribe(() => {
    active.value = splitFormula(work.source.peek()) !== undefined;
  });
  view.tool.subscribe((tool = '') => {
    if (CODE_TOOLS.includes(tool)) active.value = false;
  });
  effect(() => {
    if (!active.value) return;
    if (CODE_TOOLS.includes(view.tool.peek() ?? '')) view.tool.value = undefined;
    const leaving = new AbortController();
    import('./mode')
      .then(({ enterFormulaMode }) => enterFormulaMode(page, { compiled, focus: wantsFocus, until: leaving.signal }))
      .catch(() => {
        active.value = false;
        notices.reportProblem(LOAD_FAILURE);
      });
    return () => {
      wantsFocus = false;
      leaving.abort();
    };
  });

  const toggle = (): void => choose(!active.value);
  return {
    edit: () => choose(true),
    actions: [{ label: 'Formula or FXYT', icon: SquareFunction, keys: ['A'], menu: 'learn', run: toggle }],
    views: {
      status: () => <Switch active={active} toggle={toggle} />,
      belowEditor: () => {
        const Compiled = compiled.value;
        return Compiled ? <Compiled /> : null;
      },
    },
  };
}

function Switch({ active, toggle }: { active: Signal<boolean>; toggle(): void }): JSX.Element {
  return (
    <Button
      look="quiet"
      icon={SquareFunction}
      class="formula-switch"
      label="Formula"
      title="Write a formula in place of FXYT"
      aria-pressed={active.value}
      onClick={toggle}
    />
  );
}
