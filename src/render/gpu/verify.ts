import { Interpreter } from '../../language/interpreter';
import { SIZE } from '../../language/limits';
import type { Program } from '../../language/program';
import { compile } from '../../language/reader';
import { createPixels, findFirstStop, pixelOffset } from '../frame';
import type { Pipeline } from './pipeline';
import { ProgramShader } from './program-shader';

const PROGRAM_SAMPLES = 48;
const SELF_TEST_SAMPLES = 1024;
const SAMPLED_FRAME = 171;

/** Everything that drivers are known to get wrong. Each line stirs the low byte of its result into the colour. */
const SELF_TEST = `
  M XN128-N16777215*                 ; a spans int32
  DYN100-/ N255& S                   ; signed division, and a zero divisor
  DYN77-N1000003*% N251% S           ; signed remainder
  DYN128-N8000000*+ N65536/ N255& S  ; sums that overflow at either end
  DYN128-N7000000*- P
  N128/ YN90-* N255& ^               ; products that overflow
  YN5%[XT^+ N256% R]                 ; a loop whose counter varies`;

/** Links a program and compares a spread of its cells with the interpreter, since drivers do miscompile. */
export async function createVerifiedShader(
  pipeline: Pipeline,
  program: Program,
  samples = PROGRAM_SAMPLES,
): Promise<ProgramShader> {
  const shader = await ProgramShader.create(pipeline, program);
  try {
    await verify(shader, program.frameCount > 1 ? SAMPLED_FRAME : 0, samples);
    return shader;
  } catch (error) {
    shader.dispose();
    throw error;
  }
}

export async function selfTest(pipeline: Pipeline): Promise<void> {
  try {
    (await createVerifiedShader(pipeline, compile(SELF_TEST), SELF_TEST_SAMPLES)).dispose();
  } catch (error) {
    pipeline.context.check();
    throw new Error(`the GPU failed its self-test: ${(error as Error).message}`);
  }
}

async function verify(shader: ProgramShader, t: number, samples: number): Promise<void> {
  const pixels = createPixels();
  const firstStop = await shader.paint(t, pixels);
  if (firstStop !== findFirstStop(pixels)) throw new Error('the search for the first stop gave the wrong cell');
  const interpreter = new Interpreter(shader.program.code);
  for (const [x, y] of sampleCells(samples)) {
    const colour = interpreter.colourFor(interpreter.run(x, y, t));
    const expected = colour ? [...colour, 255] : [0, 0, 0, 0];
    if (expected.some((byte, channel) => byte !== pixels[pixelOffset(x, y) + channel])) {
      throw new Error(`the shader disagrees with the interpreter at cell (${x}, ${y})`);
    }
  }
}

/** The corners and the centre, where programs tend to be special, then a sequence that spreads evenly. */
function sampleCells(count: number): number[][] {
  const cells = [
    [0, 0],
    [255, 0],
    [0, 255],
    [255, 255],
    [128, 128],
  ];
  for (let index = cells.length; index < count; index++) {
    cells.push([0.7548776662, 0.569840291].map((stride) => Math.floor(((index * stride) % 1) * SIZE)));
  }
  return cells;
}
