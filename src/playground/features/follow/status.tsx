import { useComputed } from '@preact/signals';
import { Link2, Link2Off } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Button } from '../../../ui/button';
import type { PageProps } from '../../page';
import { Follower } from './follower';
import './follow.css';

export function FollowStatus({ page, id }: PageProps & { id: string }): JSX.Element | null {
  const [follower] = useState(() => new Follower(page, id));
  useEffect(() => () => follower.dispose(), [follower]);
  const onShow = useComputed(() => follower.source.value === page.work.source.value).value;
  const [file, problem] = [follower.file.value, follower.problem.value];
  if (!file && !problem) return null;
  const about = problem ?? `This page shows ${file} whenever it is saved. What you type here stays among your drafts.`;
  return (
    <Button
      class={problem ? 'following lost' : 'following'}
      look="quiet"
      icon={problem ? Link2Off : Link2}
      label={problem ? 'Not following' : onShow ? `Following ${file}` : `Back to ${file}`}
      title={about}
      onClick={() => (problem || onShow ? page.notices.announce(about) : follower.open())}
    />
  );
}
