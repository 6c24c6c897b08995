import type { LucideIcon } from 'lucide-preact';
import type { ComponentProps, JSX } from 'preact';
import './button.css';

export type Icon = LucideIcon;

interface ButtonProps extends Omit<ComponentProps<'button'>, 'icon' | 'label' | 'class'> {
  label: string;
  icon?: Icon;
  look?: 'plain' | 'quiet' | 'primary';
  /** Shows the icon alone, with the label as its name and tooltip. */
  iconOnly?: boolean;
  class?: string;
}

export function Button({
  label,
  icon: Glyph,
  look = 'plain',
  iconOnly,
  class: extra = '',
  ...rest
}: ButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class={`button ${look} ${iconOnly ? 'icon-only' : ''} ${extra}`}
      title={iconOnly ? label : undefined}
      {...rest}
    >
      {Glyph && <Glyph />}
      <span class="label">{label}</span>
    </button>
  );
}
