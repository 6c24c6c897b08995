import { describe, expect, test } from 'vitest';
import * as library from '../../../src';
import { whyUnfitForGpu } from '../../../src/compiler/gpu-limits';
import { toRoutine } from '../../../src/compiler/pipeline';
import { HARD_TO_COMPILE, PAST_DRIVER_TRIPS } from '../../support/costly-programs';
import { enginePage } from './engine-page';

/** Runs in the page: what a picture, an error and a halt come to under the present conditions. */
async function drawEachOutcome() {
  const view = mount({ direct: true });
  const results = [];
  for (const code of ['XY^TN1+%', 'XY^T+', 'XY^XT=[W]']) {
    await view.renderer.load(compile(code));
    const { engine, outcome } = await view.show(7);
    const expected = await expectedHash(code, 7);
    const exact = (await view.hash()) === expected && (await sha256((await view.renderer.read(7)).pixels)) === expected;
    results.push(`${engine} ${outcome.kind} ${exact ? 'exact' : 'wrong'}`);
  }
  return { results, reason: view.renderer.reason };
}

const objectionTo = (code) => whyUnfitForGpu(toRoutine(library.compile(code)));

const ON_CPU = ['cpu ok exact', 'cpu error exact', 'cpu halt exact'];
const ON_GPU = ['gpu ok exact', 'gpu error exact', 'gpu halt exact'];

describe('falling back', () => {
  const engine = enginePage();
  const corruptShaders = (from, to) =>
    engine.run(
      (from, to) => {
        spy.editShader = (source) => source.replace(from, to);
      },
      from,
      to,
    );

  test('with no WebGL2, a worker draws', async () => {
    await engine.run(() => spy.refused.push('webgl2'));
    expect(await engine.run(drawEachOutcome)).toEqual({
      results: ON_CPU,
      reason: 'The CPU draws because this browser offers no WebGL2.',
    });
    expect(await engine.run(() => [spy.workers, spy.jobs])).toEqual([1, 6]);
  });

  test.each([
    ['signed division', '(a ^ b) < 0 ? -1 : 1', '1'],
    ['the remainder', 'uint(mask(a)) & magnitude(b)', '0u'],
    ['overflow of a sum', '(((a ^ add(a, b)) & (b ^ add(a, b))) < 0)', 'false'],
    ['overflow of a difference', '(((a ^ b) & (a ^ subtract(a, b))) < 0)', 'false'],
    ['overflow of a product', 'hi(carried(a, b)) + ', ''],
    ['the search for the first stop', 'column : first', 'first : column'],
  ])('the self-test catches a driver that is wrong about %s', async (_, from, to) => {
    await corruptShaders(from, to);
    const { results, reason } = await engine.run(drawEachOutcome);
    expect(results).toEqual(ON_CPU);
    expect(reason).toMatch(/^The CPU draws because the GPU failed its self-test: the (shader disagrees|search)/);
  });

  test.each([
    ['does not link', 'int v1 = nonsense;', /because a shader did not link \(.*nonsense/],
    ['disagrees with the interpreter', 'int v1 = x | y;', /because the shader disagrees with the interpreter at cell/],
  ])('when a shader %s, only that program leaves the GPU', async (_, wrongLine, reason) => {
    await corruptShaders('int v1 = x ^ y;', wrongLine);
    expect(await engine.run(drawEachOutcome)).toEqual({ results: ON_CPU, reason: expect.stringMatching(reason) });
    const next = await engine.run(async () => {
      const { renderer } = mount();
      await renderer.load(compile('XY&'));
      return renderer.engine;
    });
    expect(next).toBe('gpu');
  });

  test('a stop that the interpreter does not confirm hands that very frame to the CPU', async () => {
    await corruptShaders('v1 > 255', 'v1 > 255 || t == 0');
    const result = await engine.run(async () => {
      const view = mount();
      await view.renderer.load(compile('XT+'));
      const before = view.renderer.engine;
      const { engine, outcome } = await view.show(0);
      return [before, engine, outcome.kind, view.renderer.reason];
    });
    expect(result).toEqual(['gpu', 'cpu', 'ok', expect.stringContaining('but not in the interpreter')]);
  });

  test('a program that a driver could get wrong, or stall on, is drawn by the CPU and never compiled', async () => {
    const skipsLoops = `XY=N3*N300[D[${'D[]'.repeat(250)}]]XN7%[N3*N1+N255&]`;
    const costly = Object.values(HARD_TO_COMPILE).filter(objectionTo);
    await engine.run(() => mount().renderer.load(compile('X')));
    for (const code of [PAST_DRIVER_TRIPS, skipsLoops, `XYT${'X[R*Y]'.repeat(168)}`, ...costly]) {
      const result = await engine.run(async (code) => {
        const [view, links] = [mount({ direct: true }), spy.calls.linkProgram];
        await view.renderer.load(compile(code));
        const { engine } = await view.show(0);
        const pictures = new Set([await view.hash(), await sha256((await view.renderer.read(0)).pixels)]);
        const exact = pictures.size === 1 && pictures.has(await expectedHash(code, 0));
        return { engine, reason: view.renderer.reason, links: spy.calls.linkProgram - links, exact };
      }, code);
      const reason = `The CPU draws because ${objectionTo(code)}.`;
      expect(result, code).toEqual({ engine: 'cpu', reason, links: 0, exact: true });
    }
  });

  test('playback goes on through a lost context, and returns to the GPU', async () => {
    const phases = await engine.run(async () => {
      const view = mount({ player: true, direct: true });
      await view.player.load(compile('NFXY^T^'));
      async function playOn(engine) {
        const start = view.frames.length;
        await until(() => view.frames.slice(start).filter((frame) => frame.engine === engine).length >= 5);
        view.player.pause();
        await until(() => view.frames.at(-1).t === view.player.t);
        const exact = (await view.hash()) === (await expectedHash('NFXY^T^', view.player.t));
        view.player.play();
        return [view.renderer.reason, exact];
      }
      view.player.play();
      const seen = [await playOn('gpu')];
      // Right after a draw call, so that a frame is in flight.
      spy.after = () => {
        spy.after = null;
        spy.loser.loseContext();
      };
      seen.push(await playOn('cpu'));
      spy.loser.restoreContext();
      seen.push(await playOn('gpu'));
      return seen;
    });
    const onGpu = ['The GPU draws through WebGL2.', true];
    expect(phases).toEqual([onGpu, ['The CPU draws because the WebGL context was lost.', true], onGpu]);
  });

  test.each([
    ['the built-in shaders', 'the search'],
    ['the self-test', '// MXN128-'],
    ['the program', '// XY^'],
  ])('a context lost while linking %s settles the load, and comes back', async (_, words) => {
    const during = await engine.run(async (words) => {
      spy.editShader = (source) => {
        if (source.includes(words)) {
          spy.editShader = (later) => later;
          spy.after = () => {
            spy.after = null;
            spy.loser.loseContext();
          };
        }
        return source;
      };
      window.view = mount();
      await view.renderer.load(compile('XY^'));
      return [
        (await view.show(0)).engine,
        view.renderer.reason,
        (await view.hash()) === (await expectedHash('XY^', 0)),
      ];
    }, words);
    expect(during).toEqual(['cpu', 'The CPU draws because the WebGL context was lost.', true]);
    await engine.run(() => {
      spy.loser.restoreContext();
      return until(() => view.renderer.engine === 'gpu');
    });
    expect((await engine.run(drawEachOutcome)).results).toEqual(ON_GPU);
  });

  test('a shader that keeps losing the context is left to the CPU, and the next one is not', async () => {
    const outcome = await engine.run(async () => {
      let attempts = 0;
      spy.editShader = (source) => {
        if (source.includes('// XY&')) {
          attempts++;
          spy.loser.loseContext();
        }
        return source;
      };
      const view = mount();
      await view.renderer.load(compile('XY&'));
      for (const loss of [1, 2]) {
        await until(() => attempts === loss && spy.live.size === 0 && view.renderer.reason.endsWith('was lost.'));
        spy.loser.restoreContext();
      }
      await until(() => view.renderer.reason.includes('twice'));
      return [(await view.show(0)).engine, (await view.hash()) === (await expectedHash('XY&', 0)), attempts];
    });
    expect(outcome).toEqual(['cpu', true, 2]);
    expect((await engine.run(drawEachOutcome)).results).toEqual(ON_GPU);
  });
});

describe('under a policy that allows neither eval nor blob workers', () => {
  const engine = enginePage({ headers: { 'Content-Security-Policy': "script-src 'self'" } });

  test('the GPU draws', async () => expect((await engine.run(drawEachOutcome)).results).toEqual(ON_GPU));

  test('with no WebGL2 either, the interpreter does', async () => {
    await engine.run(() => spy.refused.push('webgl2'));
    expect((await engine.run(drawEachOutcome)).results).toEqual(ON_CPU);
  });
});
