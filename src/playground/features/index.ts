import type { Page } from '../page';
import type { Feature } from '../shell/feature';
import { createExplain } from './explain';
import { createExport } from './export';
import { createFiles } from './files';
import { createFollow } from './follow';
import { createFormula } from './formula';
import { createGallery } from './gallery';
import { createHelp } from './help';
import { createInspector } from './inspector';
import { createKeypad } from './keypad';
import { createMessages } from './messages';
import { createPieces } from './pieces';
import { createReference } from './reference';
import { createShader } from './shader';
import { createShare } from './share';
import { createShorten } from './shorten';
import { createStack } from './stack';
import { createStage } from './stage';
import { createStatus } from './status';
import { createStops } from './stops';
import { createTutorial } from './tutorial';
import { createVisualiser } from './visualiser';

/** Every feature, each handed what it needs. Their order here is the order of their buttons and views. */
export function createFeatures(page: Page): Feature[] {
  const stops = createStops(page);
  const inspector = createInspector(page);
  const share = createShare(page);
  const pieces = createPieces(page);
  const formula = createFormula(page);
  const features = [
    createStage(page, stops.state, inspector.state),
    stops,
    createFollow(page),
    formula,
    createStatus(page),
    createMessages(page, stops.state, inspector.state),
    inspector,
    createExplain(page, formula.edit),
    createReference(page),
    createShader(page),
    createShorten(page),
    createKeypad(page),
    createGallery(page),
    createTutorial(page, share.open),
    createStack(page),
    pieces,
    createFiles(page, pieces.restore),
    createExport(page),
    createVisualiser(page),
    share,
  ];
  return [...features, createHelp(page, features)];
}
