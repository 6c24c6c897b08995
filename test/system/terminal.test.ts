import { expect, test } from 'vitest';
import { CLI, start, workspace } from '../cli/run';

/** Runs the command on a pseudo-terminal of 40 columns and 12 rows, through util-linux's `script`. */
function inTerminal(args) {
  const { folder, list, read } = workspace();
  const env = { PATH: process.env.PATH, TERM: 'xterm-256color', COLORTERM: 'truecolor' };
  const command = `stty cols 40 rows 12; exec "${CLI}" ${args}`;
  const { child, seen, ended } = start('script', ['--quiet', '--return', '--command', command, '/dev/null'], {
    cwd: folder,
    env,
  });
  return {
    list,
    read,
    ended,
    type: (keys) => child.stdin.write(keys),
    screen: () => Buffer.from(seen.stdout, 'latin1').toString(),
  };
}

test('a still picture is drawn to fit', async () => {
  const { ended, screen } = inTerminal('render -e N1N2N3');
  expect((await ended).status).toBe(0);
  expect(screen()).toBe(`\x1b[38;2;1;2;3;48;2;1;2;3m${'▀'.repeat(20)}\x1b[0m\r\n`.repeat(10));
});

test.each(['q', '\x03'])('an animation repeats until %j, and restores the screen', async (key) => {
  const { ended, screen, type } = inTerminal('render -e N5FT --frames 7-8');
  await expect.poll(screen).toMatch(/0;0;7m.*t = 7.*0;0;8m.*t = 8.*t = 7/s);
  type(key);
  expect((await ended).status).toBe(0);
  expect(screen()).toContain('\x1b[?25h\x1b[?1049l');
});

test('an animation ends at an error, showing its red frame', async () => {
  const { ended, screen } = inTerminal("render -e 'NF XN3T-/'");
  expect((await ended).status).toBe(1);
  expect(screen().split('\x1b[?1049l')[1]).toMatch(/204;0;0m.*fxyt: Cell \(0, 0\) at t = 3/s);
});

test('a long export shows a bar, which Ctrl-C clears along with the draft', async () => {
  const { ended, screen, type, list } = inTerminal('render -e XYT -o a.gif --scale 16');
  await expect.poll(screen).toMatch(/░ \d+\/256 frames/);
  type('\x03');
  expect((await ended).status).toBe(130);
  expect([screen().endsWith('\r\x1b[K'), list()]).toEqual([true, []]);
});

test('image bytes are not poured into the terminal', async () => {
  const { ended, screen } = inTerminal('render -e X --format png');
  expect([(await ended).status, screen()]).toEqual([2, expect.stringContaining('Standard output is a terminal')]);
});

test('render says what it wrote', async () => {
  const { ended, screen, read } = inTerminal('render -e XT^ -o a.gif --frames 0-11 --scale 2');
  expect((await ended).status).toBe(0);
  const megabytes = (read('a.gif').length / 1e6).toFixed(2);
  expect(screen().split('\x1b[K').at(-1)).toBe(`Wrote a.gif: 512×512, 12 frames, 1.2 s, ${megabytes} MB.\r\n`);
});
