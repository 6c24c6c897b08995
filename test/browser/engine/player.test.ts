import { beforeEach, expect, test } from 'vitest';
import { enginePage } from './engine-page';

const engine = enginePage({ fresh: false });

// The display's refreshes are driven by hand, so that nothing here depends on how fast the machine is.
beforeEach(() =>
  engine.run(() => {
    unmountAll();
    const callbacks = new Map();
    let lastId = 0;
    let now = 0;
    window.requestAnimationFrame = (callback) => {
      callbacks.set(++lastId, callback);
      return lastId;
    };
    window.cancelAnimationFrame = (id) => callbacks.delete(id);
    window.isWaitingForRefresh = () => callbacks.size > 0;
    window.view = mount({ player: true, direct: true, canvas: document.createElement('canvas') });
    window.start = async (code) => {
      await view.player.load(compile(code));
      await until(() => view.frames.at(-1)?.program.code === code);
      view.player.play();
    };
    window.refresh = async (count, hertz = 60) => {
      for (let index = 0; index < count; index++) {
        now += 1000 / hertz + 1e-6;
        const due = [...callbacks.values()];
        callbacks.clear();
        for (const callback of due) callback(now);
        await until(() => view.frames.at(-1).t === view.player.t);
      }
      return view.player.t;
    };
    window.setHidden = (hidden) => {
      Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    };
  }),
);

test.each([
  { code: 'XYT', hertz: 60, speed: 1, t: 10 },
  { code: 'XYT', hertz: 144, speed: 1, t: 10 },
  { code: 'XYT', hertz: 60, speed: 2, t: 20 },
  { code: 'N5FXYT', hertz: 60, speed: 1, t: 200 },
  { code: 'NFXYT', hertz: 60, speed: 1, t: 61 },
  { code: 'NFXYT', hertz: 60, speed: 0.5, t: 30 },
  { code: 'NFXYT', hertz: 60, speed: 2, t: 122 },
])('$code at $hertz Hz and speed $speed reaches t = $t in a second', async ({ t, ...setting }) => {
  const reached = await engine.run(async ({ code, hertz, speed }) => {
    view.player.speed = speed;
    await start(code);
    return refresh(hertz + 1, hertz);
  }, setting);
  expect(reached).toBe(t);
});

test('a still program draws once and asks for no refreshes', async () => {
  const result = await engine.run(async () => {
    await start('XY^');
    await refresh(5);
    return [view.frames.length, isWaitingForRefresh()];
  });
  expect(result).toEqual([1, false]);
});

test('a hidden tab draws nothing, and catches up with a load when shown', async () => {
  const result = await engine.run(async () => {
    await start('NFXYT');
    await refresh(3);
    setHidden(true);
    const count = view.frames.length;
    await view.player.load(compile('NFYXT'));
    const whileHidden = [view.frames.length - count, isWaitingForRefresh()];
    setHidden(false);
    await until(() => view.frames.length > count);
    return [whileHidden, view.frames.at(-1).program.code, await refresh(2)];
  });
  expect(result).toEqual([[0, false], 'NFYXT', 5]);
});

test('playback stops at a frame that errs, even one it would pass over, and runs on once mended', async () => {
  const result = await engine.run(async () => {
    await start('N1FTN37=N256*');
    const atStop = [await refresh(60), view.player.stopped, view.frames.at(-1).outcome.error, isWaitingForRefresh()];
    await view.player.load(compile('NFT'));
    await until(() => view.frames.at(-1).program.code === 'NFT');
    return [atStop, await refresh(2)];
  });
  expect(result).toEqual([[37, true, 'colour-range', false], 39]);
});

test('playback loops, or pauses on the last frame and then plays from the start', async () => {
  const result = await engine.run(async () => {
    await start('NFT');
    const runFrom = async (t) => {
      view.player.seek(t);
      await until(() => view.frames.at(-1).t === t);
      return refresh(4);
    };
    const looped = await runFrom(254);
    view.player.loop = false;
    const ended = [await runFrom(254), view.player.playing];
    view.player.play();
    return [looped, ended, view.player.t];
  });
  expect(result).toEqual([2, [255, false], 0]);
});
