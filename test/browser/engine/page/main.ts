// Puts the engine on `window`, with a few tools, for the tests to drive.
import * as library from '../../../../src';
import { toShadertoy } from '../../../../src/compiler/glsl';
import { DirectSurface } from '../../../../src/render/direct-surface';
import { createPixels } from '../../../../src/render/frame';
import { device } from '../../../../src/render/gpu/device';
import { Player } from '../../../../src/render/player';
import { createSinkRenderer } from '../../../../src/render/renderer';
import { createRenderer } from '../../../../src/webgl';
import { compareCells, compiledCells } from '../../../support/compare-cells';
import { installSpy } from './spy';

installSpy();
document.body.style.cssText = 'margin: 0; display: flex; flex-wrap: wrap; align-items: start; background: #123';

async function sha256(bytes) {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

async function until(condition) {
  const deadline = Date.now() + 60_000;
  while (!condition()) {
    if (Date.now() > deadline) throw new Error(`Timed out waiting for ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 2));
  }
}

function canvasPixels(image) {
  const copy = Object.assign(document.createElement('canvas'), { width: image.width, height: image.height });
  const context = copy.getContext('2d', { willReadFrequently: true });
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height).data;
}

/** Settles once the page has been laid out and painted again. */
const painted = () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => resolve())));

const mounted = [];

function unmountAll() {
  for (const made of mounted.splice(0)) made.dispose();
  document.body.replaceChildren();
}

/** A renderer or a player on a new canvas, with a log of the frames it has shown. */
function mount({
  player = false,
  canvas = document.body.appendChild(document.createElement('canvas')),
  ...options
} = {}) {
  const frames = [];
  function onFrame(frame) {
    frames.push(frame);
    options.onFrame?.(frame);
  }
  const settings = { ...options, onFrame };
  const made = player ? { player: new Player(canvas, settings) } : { renderer: createRenderer(canvas, settings) };
  const renderer = made.renderer ?? made.player.renderer;
  mounted.push(made.player ?? renderer);
  async function show(t) {
    const count = frames.length;
    renderer.draw(t);
    await until(() => frames.length > count);
    return frames.at(-1);
  }
  return { ...made, renderer, canvas, frames, show, hash: () => sha256(canvasPixels(canvas)) };
}

const expectedHash = (code, t) =>
  sha256(library.renderFrame(library.compile(code), t, { engine: 'interpreter' }).pixels);

/** How the GPU's cells differ from the interpreter's, or null. */
async function gpuMismatch(code, t, cellCount = 65536) {
  const program = library.compile(code);
  try {
    const shader = await device.createShader(program, new AbortController().signal);
    const pixels = createPixels();
    await shader.paint(t, pixels).finally(() => shader.dispose());
    // A sample is backed by the emitted JavaScript: if any cell differs from that, all go to the interpreter.
    const agree = cellCount < 65536 && compiledCells(program, t).every((byte, index) => byte === pixels[index]);
    if (agree) return compareCells(program, t, pixels, cellCount);
    return compareCells(program, t, pixels) ?? compareCells(program, t, compiledCells(program, t));
  } catch (error) {
    return error.message;
  }
}

Object.assign(window, library, {
  DirectSurface,
  createSinkRenderer,
  painted,
  unmountAll,
  toShadertoy,
  sha256,
  until,
  canvasPixels,
  mount,
  expectedHash,
  gpuMismatch,
});
