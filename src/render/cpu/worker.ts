import { expose, transfer } from 'comlink';
import type { Program } from '../../language/program';
import type { Frame } from '../frame';
import { checkFrame, renderCells, renderFrame } from './render-frame';

const jobs = {
  renderFrame(program: Program, t: number): Frame {
    const frame = renderFrame(program, t);
    return transfer(frame, [frame.pixels.buffer]);
  },
  renderCells(program: Program, t: number): Frame['pixels'] {
    const pixels = renderCells(program, t);
    return transfer(pixels, [pixels.buffer]);
  },
  checkFrame,
};

export type Jobs = typeof jobs;

expose(jobs);
