import { useComputed, useSignal, useSignalEffect } from '@preact/signals';
import { Copy } from 'lucide-preact';
import type { JSX } from 'preact';
import { toGlsl, toShadertoy } from '../../../compiler/glsl';
import { Button } from '../../../ui/button';
import { copyText } from '../../core/hand-over';
import type { PageProps } from '../../page';
import './shader.css';

const FORMS = { WebGL2: toGlsl, Shadertoy: toShadertoy };
/** Laying out hundreds of lines must not hold up a keystroke. */
const DELAY = 200;

type Form = keyof typeof FORMS;

/** The shader that the program compiles to. */
export function Shader({
  page: {
    work: { program },
    notices,
  },
}: PageProps): JSX.Element {
  const form = useSignal<Form>('WebGL2');
  const shown = useSignal(program.peek());
  useSignalEffect(() => {
    const latest = program.value;
    const timer = setTimeout(() => {
      shown.value = latest;
    }, DELAY);
    return () => clearTimeout(timer);
  });
  const text = useComputed(() => FORMS[form.value](shown.value));
  return (
    <section class="shader" aria-label="Generated GLSL">
      <div class="row">
        {(Object.keys(FORMS) as Form[]).map((each) => (
          <Button
            key={each}
            look="quiet"
            label={each}
            aria-pressed={form.value === each}
            onClick={() => {
              form.value = each;
            }}
          />
        ))}
        <Button
          icon={Copy}
          label="Copy"
          onClick={() => copyText(notices, FORMS[form.value](program.value), 'shader')}
        />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <pre tabIndex={0}>{text}</pre>
    </section>
  );
}
