import { X } from 'lucide-preact';
import type { JSX } from 'preact';
import { Button } from '../../ui/button';
import type { Notices } from '../core/notices';
import './notices.css';

export function NoticeList({ notices }: { notices: Notices }): JSX.Element {
  return (
    <div class="notices" role="status">
      {notices.shown.value.map((notice) => (
        <div class={`notice ${notice.tone}`} key={notice}>
          <p>{notice.text}</p>
          {notice.action && (
            <Button
              label={notice.action.label}
              onClick={() => {
                notices.dismiss(notice);
                notice.action?.run();
              }}
            />
          )}
          <Button look="quiet" icon={X} iconOnly label="Dismiss" onClick={() => notices.dismiss(notice)} />
        </div>
      ))}
    </div>
  );
}
