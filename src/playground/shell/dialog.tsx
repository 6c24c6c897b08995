import { X } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from '../../ui/button';
import type { PageProps } from '../page';
import { NoticeList } from './notices';
import './dialog.css';

interface Props extends PageProps {
  title: string;
  size?: 'small' | 'medium' | 'large';
  /** Whether the contents change height. A phone's sheet then takes all the room at once, so that nothing moves. */
  growing?: boolean;
  children: ComponentChildren;
}

export function Dialog({ page, title, size = 'medium', growing = false, children }: Props): JSX.Element {
  const closeDialog = (): void => page.view.closeDialog();
  // The browser may close a dialog with no `cancel` event. One that was removed has already made way for the next.
  const followNativeClose = ({ currentTarget }: Event): void => {
    if ((currentTarget as Element).isConnected) closeDialog();
  };
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const shown = element.current as HTMLDialogElement;
    shown.showModal();
    // Closing, unlike removing, gives the focus back to where it was.
    return () => shown.close();
  }, []);
  return (
    <dialog
      ref={element}
      class={`dialog ${size}${growing ? ' growing' : ''}`}
      aria-labelledby="dialog-title"
      onCancel={closeDialog}
      onClose={followNativeClose}
    >
      <div class="dialog-backdrop" aria-hidden="true" onClick={closeDialog} />
      <div class="dialog-sheet">
        <div class="dialog-head">
          <h2 id="dialog-title">{title}</h2>
          <Button look="quiet" icon={X} iconOnly label="Close" onClick={closeDialog} />
        </div>
        <div class="dialog-body">{children}</div>
      </div>
      <NoticeList notices={page.notices} />
    </dialog>
  );
}
