import { computed } from '@preact/signals';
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
  const offset = computed(() => {
    if (remark.value?.offset !== undefined) return remark.value.offset;
    if (!stop.value || stop.value.program !== programInEditor.value) return undefined;
    // A colour out of range has no guilty command; it is found after the last one.
    return stop.value.program.offsets.at((stop.value.outcome.position ?? 0) - 1);
  });
  const isMild = computed(() =>
    remark.value?.offset === undefined ? stop.value?.outcome.kind === 'halt' : remark.value.tone === 'warning',
  );
  page.editor.marks.show(() =>
    offset.value === undefined ? [] : [{ class: isMild.value ? 'halting' : 'guilty', from: offset.value }],
  );
  return { views: { message: () => <Message page={page} stops={stops} inspection={inspection} remark={remark} /> } };
}
