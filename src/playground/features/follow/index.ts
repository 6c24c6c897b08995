import type { Page } from '../../page';
import type { Feature } from '../../shell/feature';
import { onDemand } from '../../shell/on-demand';

/** Under `fxyt serve FILE`, shows the file anew whenever it is saved. */
export function createFollow(page: Page): Feature {
  const id = page.session.followed;
  if (id === undefined) return {};
  return { views: { status: onDemand({ page, id }, async () => (await import('./status')).FollowStatus) } };
}
