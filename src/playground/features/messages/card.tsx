import type { ComponentChildren, JSX } from 'preact';
import type { Icon } from '../../../ui/button';
import type { Remark } from './remarks';
import './message.css';

interface CardProps {
  tone: Remark['tone'] | 'halt';
  icon: Icon;
  text: string;
  children?: ComponentChildren;
}

/** One message, with its buttons as `children`. */
export function Card({ tone, icon: Glyph, text, children }: CardProps): JSX.Element {
  return (
    <div class={`message ${tone}`}>
      <Glyph />
      <p>{text}</p>
      {children && <div class="row">{children}</div>}
    </div>
  );
}
