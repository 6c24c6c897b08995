import type { LucideIcon } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';

interface IconButtonProps {
  icon: LucideIcon;
  label: string;
  onClick(): void;
  class?: string;
  expanded?: boolean;
}

export function IconButton({ icon: Icon, label, onClick, class: extra = '', expanded }: IconButtonProps): VNode {
  return (
    <button
      type="button"
      class={`visualiser-button ${extra}`}
      title={label}
      aria-label={label}
      aria-expanded={expanded}
      onClick={onClick}
    >
      <Icon size={20} strokeWidth={1.75} aria-hidden="true" />
    </button>
  );
}

interface ChoiceProps<Value> {
  legend: string;
  options: readonly (readonly [value: Value, label: string])[];
  value: Value;
  onChange(value: Value): void;
}

export function Choice<Value>({ legend, options, value, onChange }: ChoiceProps<Value>): VNode {
  return (
    <fieldset>
      <legend>{legend}</legend>
      <div class="visualiser-segments">
        {options.map(([option, label]) => (
          <label key={label}>
            <input
              type="radio"
              name={`visualiser ${legend}`}
              checked={option === value}
              onChange={() => onChange(option)}
            />
            {label}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

export function Panel({ label, children }: { label: string; children: ComponentChildren }): VNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: on a short screen it scrolls, which takes focus to do by key
    <section class="visualiser-panel visualiser-surface" aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}
