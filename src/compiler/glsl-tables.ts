import tableMain from '../../shaders/table.frag?raw';
import { SIZE } from '../language/limits';
import type { Program } from '../language/program';
import { fragmentShader, printBody, routineToGlsl } from './glsl';
import { whyUnfitForGpu } from './gpu-limits';
import type { Routine, Value } from './ir';
import type { Stage, StageName } from './passes/hoist';
import { packTexels, tabulate } from './passes/tabulate';
import type { Optimisations } from './pipeline';

/** A shader to run once, on a target of four int32 channels that is 256 wide. */
export interface TableShader {
  /** The sampler through which the cells' shader reads the table. */
  readonly uniform: string;
  readonly height: number;
  readonly source: string;
}

/** The coordinates along a table's width and its height, and the one that it does without. */
const AXES: Record<StageName, [string, string, string]> = {
  row: ['y', 't', 'x'],
  column: ['x', 't', 'y'],
  still: ['x', 'y', 't'],
};

/** The shader for the cells, and those for the tables that it reads. A picture that is drawn once needs none. */
export function toTabulatedGlsl(
  program: Program,
  routine: Routine,
  { hoistLines, keepStill }: Optimisations,
): { cells: string; tables: TableShader[] } {
  const names: StageName[] = hoistLines ? ['row', 'column'] : [];
  if (keepStill) names.push('still');
  const staged = program.frameCount > 1 ? tabulate(routine, names) : undefined;
  if (!staged || [staged.rest, ...staged.stages].some(whyUnfitForGpu)) {
    return { cells: routineToGlsl(program, routine), tables: [] };
  }
  const { stages, rest } = staged;
  const tables = stages.map(printTable);
  const cells = routineToGlsl(program, rest, {
    declarations: tables.map(({ uniform }) => `uniform highp isampler2D ${uniform};\n`).join(''),
    fetches: stages.flatMap(printFetches),
    values: new Map(stages.flatMap(printUnpacking)),
  });
  return { cells, tables };
}

function printFetches({ name, results }: Stage): string[] {
  const [across, up] = AXES[name];
  return packTexels(results).map(
    (_, texel) => `ivec4 ${name}${texel} = texelFetch(${name}Table, ivec2(${across}, ${up} + ${texel * SIZE}), 0);`,
  );
}

function printUnpacking({ name, results }: Stage): [Value, string][] {
  return packTexels(results).flatMap((channels, texel) =>
    channels.flatMap((values, index) => {
      const channel = `${name}${texel}.${'xyzw'[index]}`;
      return values.map((value, bit): [Value, string] => [
        value,
        value.type === 'bool' ? `(${channel} & ${2 ** bit}) != 0` : channel,
      ]);
    }),
  );
}

function printTable(stage: Stage): TableShader {
  const { code, results } = printBody(stage);
  const printValue = (value: Value, bit: number): string => {
    const result = results[stage.results.indexOf(value)];
    return value.type === 'bool' ? `((${result}) ? ${2 ** bit} : 0)` : result;
  };
  const texels = packTexels(stage.results).map((channels, texel) => {
    const four = [0, 1, 2, 3].map((index) => channels[index]?.map(printValue).join(' | ') ?? '0');
    return `  if (texel == ${texel}) four = ivec4(${four.join(', ')});\n`;
  });
  const parameters = [...AXES[stage.name], 'texel'].map((name) => `int ${name}`).join(', ');
  const entry = `ivec4 entry(${parameters}) {\n${code}  ivec4 four = ivec4(0);\n${texels.join('')}  return four;\n}`;
  return { uniform: `${stage.name}Table`, height: texels.length * SIZE, source: fragmentShader(entry, tableMain) };
}
