import { expect, test } from 'vitest';
import { usePlayground } from './visitor';

const visit = usePlayground();

const storedPieces = (user) =>
  user.page.evaluate(() =>
    Object.fromEntries(Object.entries(localStorage).filter(([key]) => /:(piece|draft):/.test(key))),
  );

/** Every hundredth is called "Rare". */
function storeMany(user, count) {
  return user.page.evaluate((total) => {
    for (let index = 0; index < total; index++) {
      const name = `${index % 100 === 0 ? 'Rare' : 'Piece'} ${index}`;
      const piece = { version: 1, name, source: `XN${index}%`, modified: index + 1 };
      localStorage.setItem(`fxyt:piece:${index}`, JSON.stringify(piece));
    }
  }, count);
}

test('of 2,000 pieces only a few get rows, and search and bulk delete reach them all', async () => {
  const user = await visit('#X');
  await storeMany(user, 2000);
  const before = await storedPieces(user);
  await user.openDialog('My pieces');
  await user.sees('[aria-label=Saved] [role=status]').toBe('2,000');
  expect(await user.texts('.piece')).toHaveLength(20);
  await user.page.$eval('.more', (button) => button.click());
  await expect.poll(() => user.texts('.piece')).toHaveLength(120);

  await user.page.click('[aria-label="Select Piece 1999"]');
  await user.page.type('[type=search]', 'rare');
  await user.sees('[aria-label=Saved] [role=status]').toBe('20 of 2,000');
  await user.page.click('[aria-label="Select all 20 in Saved"]');
  await user.page.click('[aria-label="Select Rare 1900"]');
  await user.press('Delete 19 pieces');
  await user.sees('.piece strong').toBe('Rare 1900');
  expect(Object.keys(await storedPieces(user))).toHaveLength(1981);
  await user.press('Undo');
  await user.sees('[aria-label=Saved] [role=status]').toBe('20 of 2,000');
  expect(await storedPieces(user)).toEqual(before);
});

test('a backup is one file, and restoring it merges', async () => {
  const user = await visit('#X');
  await storeMany(user, 3);
  await user.write('XY^ ; mine');
  await user.openDialog('My pieces');
  const before = await storedPieces(user);
  await user.press('Back up');
  await expect.poll(() => user.files()).toEqual([expect.stringMatching(/^fxyt-backup-\d{4}-\d\d-\d\d\.json$/)]);
  const backup = user.file(user.files()[0]);

  const changed = before['fxyt:piece:1'].replace('XN1%', 'Y');
  await user.page.evaluate((text) => {
    for (const key of Object.keys(localStorage)) if (key !== 'fxyt:piece:2') localStorage.removeItem(key);
    localStorage.setItem('fxyt:piece:1', text);
  }, changed);
  const [chooser] = await Promise.all([user.page.waitForFileChooser(), user.press('Restore')]);
  await chooser.accept([backup]);
  await user.sees('.notice p').toBe('Restored 3 pieces. Already here: 1.');
  const after = await storedPieces(user);
  expect(after['fxyt:piece:1']).toBe(changed);
  expect(Object.values(after).sort()).toEqual([...Object.values(before), changed].sort());

  await user.press('Close');
  await user.drop(backup);
  await user.sees('.notice p').toBe('Restored 0 pieces. Already here: 4.');
  await user.drop(user.file('cut.json', '{"format": "fxyt-backup", "ver'));
  await user.sees('.notice p').toContain('cut.json cannot be restored: it is damaged, or was cut short.');
});

test.each([
  [true, 'has agreed to keep'],
  [false, 'Safari deletes them after seven days'],
])('storage is asked to persist once there is something in it, and the answer %s is told', async (answer, words) => {
  const user = await visit('#X');
  await user.page.evaluate((granted) => {
    window.askings = [];
    navigator.storage.persist = async () => window.askings.push(localStorage.length) && granted;
  }, answer);
  await user.write('XY^');
  await user.openDialog('My pieces');
  await user.page.type('#piece-name', 'One\n');
  await user.sees('[aria-label=Saved] strong').toBe('One');
  await user.sees('.safekeeping p').toContain(words);
  expect(await user.page.evaluate('askings')).toEqual([1]);
});
