import { expose, transfer } from 'comlink';
import { explain } from '../../../formula/explain';
import { type StackEntry, type StackView, stackAt } from '../../../formula/explain/stack-view';
import type { Program } from '../../../language/program';
import { type Channel, shade, type ValuePicture } from './shade';
import { type StackValues, valuesAfter } from './values';

export interface PicturedEntry extends StackEntry, ValuePicture {
  /** After the last command, the top three values are the colour. */
  readonly channel?: Channel;
}

export interface PicturedStack {
  readonly entries: readonly PicturedEntry[];
  readonly note?: string;
}

const CHANNELS: Channel[] = ['blue', 'green', 'red'];

/** While a program plays, only the frame changes. */
let last: { source: string; count: number; view: StackView; valuesAt(t: number): StackValues } | undefined;

function pictureStack(program: Program, count: number, t: number): PicturedStack {
  const { source, code } = program;
  if (last?.source !== source || last.count !== count) {
    const view = stackAt(program, count);
    last = { source, count, view, valuesAt: valuesAfter(code.slice(0, view.count), view.entries.length) };
  }
  const { view } = last;
  const { tables, absent } = last.valuesAt(t);
  const entries = view.entries.map((entry, slot) => {
    const channel = view.count === code.length ? CHANNELS[tables.length - 1 - slot] : undefined;
    return { ...entry, channel, ...shade(tables[slot], absent, channel) };
  });
  return transfer(
    { entries, note: view.note },
    entries.map(({ pixels }) => pixels.buffer),
  );
}

const jobs = { pictureStack, explain };
export type ReadingJobs = typeof jobs;
expose(jobs);
