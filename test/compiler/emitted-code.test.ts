import { describe, expect, test } from 'vitest';
import { compile, toGlsl } from '../../src';
import { toJavaScript } from '../../src/compiler/javascript';
import { hoist } from '../../src/compiler/passes/hoist';
import { neverStops, toRoutine } from '../../src/compiler/pipeline';
import { conformanceCases } from '../support/conformance';
import { HARD_TO_COMPILE } from '../support/costly-programs';

const cellBody = (code) => /ivec4 cell\(.*\{\n([\s\S]*?)\n\}/.exec(toGlsl(compile(code)))[1].replace(/^ {2}/gm, '');

test('XY^ is a few lines with no checks', () => {
  expect(toGlsl(compile('XY^'))).toBe(`#version 300 es
precision highp float;
precision highp int;

// XY^
ivec4 cell(int x, int y, int t) {
  int v1 = x ^ y;
  return ivec4(0, 0, v1, 255);
}

uniform int t;
out vec4 colour;

void main() {
  // The quarter keeps each byte exact whether the driver rounds or truncates.
  colour = (vec4(cell(int(gl_FragCoord.x), int(gl_FragCoord.y), t)) + 0.25) / 255.0;
}
`);
});

test.each([
  ['constants fold', 'N255N6N7*NN5[N2+]', 'return ivec4(255, 42, 10, 255);'],
  ['stack commands are renamings', 'XYTRSDP', 'return ivec4(y, x, t, 255);'],
  ['dead values go', 'XY*PX', 'return ivec4(0, 0, x, 255);'],
  ['equal values are shared', 'XY&XY&', 'int v1 = x & y;\nreturn ivec4(0, v1, v1, 255);'],
  ['a flag times a constant is a choice', 'XY<N255*', 'int v1 = x < y ? 255 : 0;\nreturn ivec4(0, 0, v1, 255);'],
  ['a power of two divides by a shift', 'XN16/', 'int v1 = x >> 4;\nreturn ivec4(0, 0, v1, 255);'],
  ['and gives its remainder by a mask', 'XY-N8%', 'int v1 = x - y;\nint v2 = v1 & 7;\nreturn ivec4(0, 0, v2, 255);'],
  ['a small dividend is multiplied', 'XN3/', 'int v1 = (x * 171) >> 9;\nreturn ivec4(0, 0, v1, 255);'],
  [
    'only the check that can fire is kept',
    'XY+',
    'bool ended = false;\nint v1 = x + y;\nendIf(v1 > 255);\nreturn ended ? ivec4(0) : ivec4(0, 0, v1, 255);',
  ],
  [
    'a zero divisor in mode 1 paints the cell',
    'MXY%',
    `bool black = false;
bool ended = false;
paintIf(y == 0, black);
int v1 = remainderNatural(x, y);
return black ? ivec4(0, 0, 0, 255) : ended ? ivec4(0) : ivec4(0, 0, v1, 255);`,
  ],
  [
    'a loop carries only what it changes',
    'YNXN4/[N3+]',
    `int v1 = x >> 2;
int v2 = 0;
for (int trip1 = 0; trip1 < v1; trip1++) {
  int v3 = v2 + 3;
  v2 = v3;
}
return ivec4(0, y, v2, 255);`,
  ],
])('%s', (_, code, body) => expect(cellBody(code)).toBe(body));

test.each([
  ['XY^', true],
  ['MXY%', true],
  ['XY*DN255>[PN255]', true],
  ['XN99*DD*N1024/N64<![PN]', true],
  ['XY%', false],
  ['XT+', false],
  ['XN200=[W]', false],
  ['XN4*[]', false],
])('analysis of %s: never stops is %s', (code, proven) => expect(neverStops(compile(code))).toBe(proven));

test.each([
  [4, 4, false],
  [5, 4, true],
  [8, 4, true],
])('%i nested loops are emitted %i deep', (levels, emitted, jumps) => {
  const body = cellBody(`X${'YN3%['.repeat(levels)}N3*N1+N255&${']'.repeat(levels)}`);
  expect([body.match(/for \(/g).length, body.includes('place')]).toEqual([emitted, jumps]);
});

test('work moves to the widest stage that can take it', () => {
  const { stages, rest } = hoist(toRoutine(compile('XT^YT&|XY^&')), ['row', 'column', 'still']);
  const operations = ({ statements }) => statements.map(({ value }) => value.op);
  expect(stages.map((stage) => [stage.name, operations(stage)])).toEqual([
    ['row', ['and']],
    ['column', ['xor']],
    ['still', ['xor']],
  ]);
  expect(operations(rest)).toEqual(['or', 'and']);
});

test('comments never reach the emitted code', () => {
  const program = compile('XY^ ; */ alert(1)');
  expect(toGlsl(program) + toJavaScript(program)).not.toContain('alert');
});

// Software drivers forgive these, so only the text can show them.
describe('what real drivers get wrong is never emitted', () => {
  const shaders = [...conformanceCases.map(({ code }) => code), ...Object.values(HARD_TO_COMPILE)].map((code) =>
    toGlsl(compile(code)).replace(/\/\/.*/g, ''),
  );

  test.each([
    ['the literal 2147483648', /2147483648/],
    ['abs, switch, do or while', /\b(abs|switch|do|while)\b/],
    ['an indexed array', /\[/],
    ['unary minus on a value', /-[a-z(]/],
    [
      'a ?: that computes in an arm',
      /^(?! {2}return ).*\? (?!(-?\w+|\(-2147483647 - 1\)) : (-?\w+|\(-2147483647 - 1\))[;)])/m,
    ],
    ['a ninth level of blocks', /^ {20}/m],
    ['a plain signed operator once a cell may have ended', / {2}(end|paint)If\(.*;[\s\S]*= [\w-]+ [-+*/%] [\w-]+;/],
  ])('%s', (_, pattern) => expect(shaders.find((shader) => pattern.test(shader))).toBeUndefined());
});
