import { X } from 'lucide-preact';
import type { JSX } from 'preact';
import { Button } from '../../../ui/button';
import type { PageProps } from '../../page';

export function Welcome({ page, onLearn }: PageProps & { onLearn(): void }): JSX.Element {
  const close = (): void => {
    page.session.newcomer.value = false;
  };
  return (
    <div class="welcome">
      <p>
        <strong>That code is the whole picture.</strong> <span>Drag one of its numbers and see what happens.</span>
      </p>
      <Button label="Learn how" onClick={onLearn} />
      <Button look="quiet" icon={X} iconOnly label="Dismiss the welcome" onClick={close} />
    </div>
  );
}
