import type { Page } from '../../page';
import type { Feature } from '../../shell/feature';
import type { Inspection } from '../inspector/inspection';
import type { Stops } from '../stops/stops';
import { Picture } from './picture';
import { Transport, transportActions } from './transport';
import './stage.css';

/** The picture, and the controls for its time. */
export function createStage(page: Page, stops: Stops, inspection: Inspection): Feature {
  const actions = transportActions(page);
  return {
    actions: Object.values(actions),
    views: {
      stage: () => (
        <>
          <Picture page={page} inspection={inspection} />
          <Transport page={page} stops={stops} actions={actions} />
        </>
      ),
    },
  };
}
