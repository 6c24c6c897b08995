import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { shaderSource } from '../../src/render/looks/shaders';
import { run } from '../cli/run';

const names = readdirSync('shaders/looks', { recursive: true }).filter((path) => path.endsWith('.frag'));

test.each(names)('%s is valid GLSL ES 3.00', (path) => {
  const input = shaderSource(basename(path, '.frag'));
  const { status, stdout } = run('glslangValidator', ['--stdin', '-S', 'frag'], { input });
  expect([status, stdout.trim()]).toEqual([0, '']);
});
