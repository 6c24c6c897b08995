import { expect, test } from 'vitest';
import { searcher } from '../../src/playground/features/pieces/search';
import { mergeBackup, readBackup, writeBackup } from '../../src/playground/storage/backup';
import { writePiece } from '../../src/playground/storage/piece-format';
import { Shelf } from '../../src/playground/storage/shelf';
import { shelfOver } from './shelf-over';

const stored = (name, source, modified = 5) => writePiece({ name, source, modified });
const ENTRIES = {
  'piece:a': stored('Moiré "1"', 'XY^ ; \ud83c\n'),
  'piece:b': stored('Twin', 'X'),
  'piece:c': stored('Twin', 'X'),
  'piece:later': '{"version":2}',
  'draft:a': stored('', 'XY×'),
};

function browserWith(entries, capacity) {
  const { map, storage, shelf: saved } = shelfOver(entries, capacity);
  const drafts = new Shelf('draft:', () => storage);
  const tally = { total: 0, added: 0, present: 0, damaged: 0 };
  return {
    map,
    tally,
    backUp: () => writeBackup({ saved: saved.list(), drafts: drafts.list() }),
    restore: (text) => mergeBackup(readBackup(text), { saved, drafts }, tally),
  };
}

const BACKUP = browserWith(ENTRIES).backUp();

test('a backup restores every entry as it was, unreadable ones too', () => {
  const { map, restore, tally } = browserWith({});
  restore(BACKUP);
  expect(Object.fromEntries(map)).toEqual(ENTRIES);
  expect(tally).toEqual({ total: 5, added: 5, present: 0, damaged: 0 });
});

test('format 1 is read', () => {
  const { map, restore } = browserWith({});
  restore(
    '{"format":"fxyt-backup","version":1,"saved":[{"id":"a","version":1,"name":"W","source":"X","modified":5}],"drafts":[{"id":"b","text":"{"}]}',
  );
  expect(Object.fromEntries(map)).toEqual({ 'piece:a': stored('W', 'X'), 'draft:b': '{' });
});

test('restoring overwrites nothing, older or newer, and a second time adds nothing', () => {
  const mine = {
    'piece:a': stored('Moiré "1"', 'older', 1),
    'piece:b': '{',
    'piece:later': stored('Mine', 'Y'),
    'draft:a': stored('', 'newer', 9),
  };
  const { map, restore } = browserWith(mine);
  restore(BACKUP);
  restore(BACKUP);
  expect(Object.fromEntries(map)).toMatchObject(mine);
  expect([...map.values()].sort()).toEqual([...Object.values(mine), ...Object.values(ENTRIES)].sort());
});

test('damaged entries are counted, and the rest restored', () => {
  const backup = JSON.parse(BACKUP);
  backup.saved.unshift(null, 7, { id: 3 }, { id: 'x', version: 1, name: 'No source' });
  const { map, restore, tally } = browserWith({});
  restore(JSON.stringify(backup));
  expect([Object.fromEntries(map), tally.damaged]).toEqual([ENTRIES, 4]);
});

test('a storage that fills up keeps what fitted, and the count says how much', () => {
  const { restore, tally } = browserWith({}, 2);
  expect(() => restore(BACKUP)).toThrow('Full');
  expect(tally).toEqual({ total: 5, added: 2, present: 0, damaged: 0 });
});

test.each([
  ['XY^', 'not a backup'],
  ['null', 'not a backup'],
  ['{"saved":[],"drafts":[]}', 'not a backup'],
  [BACKUP.slice(0, -20), 'cut short'],
  [BACKUP.replace('"version": 1', '"version": 2'), 'only backups in format 1'],
  ['{"format":"fxyt-backup","version":1,"saved":{}}', 'lists of pieces are missing'],
])('a file that is no backup is refused: %#', (text, reason) => {
  expect(() => readBackup(text)).toThrow(reason);
});

test.each([
  ['', ['Moiré', '', 'Rings']],
  ['MOIRE', ['Moiré']],
  ['xy^t', ['Moiré']],
  ['weave moiré', ['Moiré']],
  ['weave rings', []],
  ['untitled', ['']],
  ['[', ['Rings']],
  ['.*', []],
])('a search for "%s" finds %j', (query, names) => {
  const pieces = [
    { name: 'Moiré', source: 'XY^ T ; weave' },
    { name: '', source: 'X' },
    { name: 'Rings', source: 'N2[D*]' },
  ];
  expect(searcher(pieces)(query).map(({ name }) => name)).toEqual(names);
});
