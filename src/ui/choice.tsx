import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import './choice.css';

interface ChoiceProps<Value> {
  legend: string;
  options: readonly (readonly [value: Value, label: string])[];
  value: Value;
  onChange(value: Value): void;
  /** The field's name in a form. */
  name?: string;
  class?: string;
  disabled?: boolean;
  /** Shown under the options. */
  children?: ComponentChildren;
}

/** One of a few options, side by side. */
export function Choice<Value>(props: ChoiceProps<Value>): JSX.Element {
  const { legend, options, value, onChange, name, children, ...fieldset } = props;
  const id = useId();
  return (
    <fieldset {...fieldset}>
      <legend>{legend}</legend>
      <div class="segments">
        {options.map(([option, label]) => (
          <label key={label}>
            <input
              type="radio"
              name={name ?? `${legend} ${id}`}
              value={String(option)}
              checked={option === value}
              onChange={() => onChange(option)}
            />
            {label}
          </label>
        ))}
      </div>
      {children}
    </fieldset>
  );
}
