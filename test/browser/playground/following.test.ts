import { renameSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from '../../cli/run';
import { usePlayground } from './visitor';

const visit = usePlayground();

test('under `fxyt serve FILE` the page follows the file, and loses nothing that is typed in it', async () => {
  const folder = workspace({ 'art.fxyt': 'XY^T ; first\r\n' });
  const save = (text) => {
    writeFileSync(folder.path('new'), text);
    renameSync(folder.path('new'), folder.path('art.fxyt'));
  };
  const server = folder.start(['serve', '--port', '0', 'art.fxyt']);
  await expect.poll(() => server.seen.stdout).toMatch(/\n/);
  const { origin, port, search, hash } = new URL(server.seen.stdout.trim());
  const user = await visit(search + hash, { site: `${origin}/` });
  await user.seesSource().toBe('XY^T ; first\n');
  await user.sees('.following').toBe('Following art.fxyt');
  const entries = await user.page.evaluate('history.length');

  await user.keys('.', '.');
  save('XY&T ; second');
  await user.seesFrame().toEqual({ code: 'XY&T', t: 2 });
  save('XY×T');
  await user.sees('.guilty').toBe('×');
  expect(await user.frame()).toEqual({ code: 'XY&T', t: 2 });
  expect(await user.page.evaluate('[history.length, localStorage.length]')).toEqual([entries, 0]);

  await user.write('YY ; typed here');
  await user.reload();
  await user.sees('.following').toBe('Back to art.fxyt');
  await user.seesSource().toBe('YY ; typed here');
  save('XY|T ; third');
  await user.seesSource().toBe('XY|T ; third');
  await user.openDialog('My pieces');
  await user.page.click('[aria-label=Drafts] .piece');
  await user.seesSource().toBe('YY ; typed here');
  await user.press('Back to art.fxyt');
  await user.seesSource().toBe('XY|T ; third');

  server.child.kill();
  await server.ended;
  await user.sees('.following').toBe('Not following');
  save('T ; fourth');
  folder.start(['serve', '--port', port, 'art.fxyt']);
  await user.seesSource().toBe('T ; fourth');
});
