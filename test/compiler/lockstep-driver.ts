import { MEANINGS } from '../support/ir-evaluator';

const MACROS = { ...MEANINGS, multiply: Math.imul };

/** One line of the function `cell`, as JavaScript that runs it for the lanes in `on`. */
function translate(line) {
  const forEachLane = (code) => `for (const lane of on) with (lane) { ${code}; }`;
  const filter = (condition) => `on = on.filter((lane) => { with (lane) return ${condition}; });`;
  const assign = (text) => text.replace(/^(?:int |bool )?(\w+) = (.*)/, 'lane.$1 = ($2) | 0');
  const [, start, condition, step] = /^for \((.*); (.*);(.*)\) \{$/.exec(line) ?? [];
  if (start) {
    // Like the driver, it goes through the body before it asks whether any lane is left.
    const pass = `{ passes++; ${filter(condition)}`;
    return [
      `masks.push(on); ${forEachLane(assign(start))} do ${pass}`,
      `${forEachLane(step)} } while (on.length > 0);`,
    ];
  }
  if (line.startsWith('if')) return [`masks.push(on); ${filter(line.slice(3, -2))}`, ''];
  const ending = line.replace(/^(?:end|paint)If\((.*?)(, \w+)?\);$/, 'ended = ended || ($1);');
  return [forEachLane(assign(ending.slice(0, -1)))];
}

/** Runs a shader's text for a group of cells in lockstep, as a software driver does, and counts its loop passes. */
export function countLoopPasses(glsl, cells) {
  const body = /ivec4 cell\(.*\{\n([\s\S]*?) {2}return /.exec(glsl)[1];
  const open = [];
  let source = '';
  for (const line of body.split('\n').map((text) => text.trim())) {
    if (line === '}') source += open.pop();
    if (line === '}' || line === '') continue;
    const parts = line.split(/(?<=once\+\+\)) /).map((part) => translate(part.endsWith(')') ? `${part} {` : part));
    source += parts.map(([opening]) => opening).join('\n');
    if (line.endsWith('{')) open.push(parts.reduce((rest, [, close]) => `${close} on = masks.pop(); ${rest}`, ''));
  }
  const run = new Function(
    'macros',
    'on',
    `let passes = 0; const masks = []; with (macros) { ${source} } return passes;`,
  );
  return run(MACROS, structuredClone(cells));
}
