import { TriangleAlert } from 'lucide-preact';
import type { Page } from '../../page';
import type { Feature } from '../../shell/feature';
import { Stops } from './stops';

export function createStops(page: Page): Feature & { state: Stops } {
  const stops = new Stops(page);
  return {
    state: stops,
    actions: [{ label: 'Next frame that stops', icon: TriangleAlert, keys: ['J'], run: () => stops.goToNext() }],
  };
}
