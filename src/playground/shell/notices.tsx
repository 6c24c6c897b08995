import { X } from 'lucide-preact';
import type { JSX } from 'preact';
import { dismiss, notices } from '../state/notices';
import { Button } from '../widgets/button';
import './notices.css';

export function Notices(): JSX.Element {
  return (
    <div class="notices" role="status">
      {notices.value.map((notice) => (
        <div class={`notice ${notice.tone}`} key={notice.text}>
          <p>{notice.text}</p>
          {notice.action && (
            <Button
              label={notice.action.label}
              onClick={() => {
                dismiss(notice);
                notice.action?.run();
              }}
            />
          )}
          <Button look="quiet" icon={X} iconOnly label="Dismiss" onClick={() => dismiss(notice)} />
        </div>
      ))}
    </div>
  );
}
