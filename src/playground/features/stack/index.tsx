import type { Page } from '../../page';
import type { Feature } from '../../shell/feature';
import { StackLine } from './stack-line';

export function createStack(page: Page): Feature {
  return { views: { belowEditor: () => <StackLine page={page} /> } };
}
