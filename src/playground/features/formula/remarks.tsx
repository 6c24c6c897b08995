import { CircleAlert, Lightbulb, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { splitFormula } from '../../../formula/carried';
import type { FormulaHint } from '../../../formula/error';
import { Button } from '../../../ui/button';
import type { PageProps } from '../../page';
import { Card } from '../messages/card';
import type { FormulaEditor } from './formula-editor';
import type { Workshop } from './workshop';

/** The share of a frame that the compiler promises to get right. */
const LEAST_CLOSE = 0.98;

interface Props extends PageProps {
  workshop: Workshop;
  editor: FormulaEditor;
}

/** What is wrong with the formula, or with the code that came under it. */
export function Remarks({ page: { work, editor: code }, workshop, editor }: Props): JSX.Element {
  const { formula, problem, hints = [], accuracy, isGiven } = workshop.findings.value;
  const carried = splitFormula(work.source.peek());
  const isStranger = isGiven && carried && accuracy && accuracy.close < LEAST_CLOSE;
  const fix = (remark: FormulaHint): JSX.Element | false =>
    remark.replacement !== undefined && (
      <Button
        class="fix"
        label={remark.replacement ? `Write ${remark.replacement}` : 'Remove it'}
        disabled={formula !== workshop.formula.value}
        onClick={() => editor.replace(remark)}
      />
    );
  return (
    <div class="message-area formula-remarks" role="status">
      {problem && (
        <Card tone="error" icon={CircleAlert} text={problem.message}>
          {fix(problem)}
        </Card>
      )}
      {isStranger && (
        <Card
          tone="warning"
          icon={TriangleAlert}
          text="The picture is not this formula’s: the FXYT under it paints something else."
        >
          <Button class="fix" label="Compile the formula" onClick={() => workshop.edit(formula)} />
          <Button class="fix" label="Keep the FXYT" onClick={() => code.replaceText(carried.source)} />
        </Card>
      )}
      {hints.slice(0, 1).map((hint) => (
        <Card key={hint.from} tone="plain" icon={Lightbulb} text={hint.message}>
          {fix(hint)}
        </Card>
      ))}
    </div>
  );
}
