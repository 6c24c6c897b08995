import { computed } from '@preact/signals';
import type { Page } from '../../page';
import type { Feature } from '../../shell/feature';
import type { Inspection } from '../inspector/inspection';
import type { Stops } from '../stops/stops';
import { Message } from './message';

/** Says what is wrong with the program, and underlines where. */
export function createMessages(page: Page, stops: Stops, inspection: Inspection): Feature {
  const { reading, programInEditor } = page.work;
  const { stop } = page.playback;
  const offset = computed(() => {
    if (reading.value.error) return reading.value.error.offset;
    if (!stop.value || stop.value.program !== programInEditor.value) return undefined;
    // A colour out of range has no guilty command; it is found after the last one.
    return stop.value.program.offsets.at((stop.value.outcome.position ?? 0) - 1);
  });
  const halted = computed(() => !reading.value.error && stop.value?.outcome.kind === 'halt');
  page.editor.marks.show(() =>
    offset.value === undefined ? [] : [{ class: halted.value ? 'halting' : 'guilty', from: offset.value }],
  );
  return { views: { message: () => <Message page={page} stops={stops} inspection={inspection} /> } };
}
