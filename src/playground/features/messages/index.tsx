import type { Page } from '../../page';
import type { Feature } from '../../shell/feature';
import type { Inspection } from '../inspector/inspection';
import type { Stops } from '../stops/stops';
import { Message } from './message';
import { followRemark } from './remarks';

/** Says what is wrong with the program, and underlines where. */
export function createMessages(page: Page, stops: Stops, inspection: Inspection): Feature {
  const { programInEditor } = page.work;
  const { stop } = page.playback;
  const remark = followRemark(page.work);
  page.editor.marks.show(() => {
    const { tone, offset } = remark.value ?? {};
    if (offset !== undefined) return [{ class: tone === 'error' ? 'guilty' : 'halting', from: offset }];
    if (!stop.value || stop.value.program !== programInEditor.value) return [];
    const { program, outcome } = stop.value;
    // A colour out of range has no guilty command; it is found after the last one.
    const from = program.offsets.at((outcome.position ?? 0) - 1);
    return from === undefined ? [] : [{ class: outcome.kind === 'halt' ? 'halting' : 'guilty', from }];
  });
  return { views: { message: () => <Message page={page} stops={stops} inspection={inspection} remark={remark} /> } };
}
