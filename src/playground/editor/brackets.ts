import { findLoopEnds } from '../../language/program';
import type { Work } from '../core/work';
import type { Mark } from './marks';

/** The bracket that the cursor touches, and its partner. */
export function bracketMarks({ programInEditor, cursor }: Work): Mark[] {
  if (!programInEditor.value) return [];
  const { code, offsets } = programInEditor.value;
  const touched = [cursor.value - 1, cursor.value].map((offset) => offsets.indexOf(offset));
  const index = touched.find((each) => /[[\]]/.test(code[each] ?? ''));
  if (index === undefined) return [];
  const ends = findLoopEnds(code);
  const partner = code[index] === '[' ? ends[index] : ends.indexOf(index);
  return partner in offsets ? [index, partner].map((each) => ({ class: 'paired-bracket', from: offsets[each] })) : [];
}
