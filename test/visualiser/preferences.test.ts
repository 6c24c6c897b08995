import { afterEach, expect, test, vi } from 'vitest';
import { Preferences } from '../../src/visualiser/preferences';

afterEach(() => vi.unstubAllGlobals());

function store(text) {
  const storage = {
    text,
    getItem: () => storage.text,
    setItem: (_, value) => Object.assign(storage, { text: value }),
  };
  vi.stubGlobal('localStorage', storage);
  return storage;
}

test.each([null, '', '{', 'null', '7', '"glow"', '[]', '{"look":"neon","layout":3}'])(
  '%s leaves the defaults',
  (text) => {
    store(text);
    const preferences = new Preferences({});
    expect(['look', 'layout', 'secondsEach'].map((name) => preferences.get(name))).toEqual(['crisp', 'fit', 15]);
    expect(preferences.query.value).toEqual({});
  },
);

test('a choice keeps what other tabs and later versions have stored, and not what a link asked for', () => {
  const storage = store('{}');
  const preferences = new Preferences({ look: 'CRT' });
  storage.text = '{"shuffle":true,"later":1}';
  preferences.cycle('layout');
  expect(JSON.parse(storage.text)).toEqual({ shuffle: true, later: 1, layout: 'fill' });
  expect(preferences.query.value).toEqual({ look: 'crt', layout: 'fill' });
});

test('the address names a default where a reload would otherwise bring back something else', () => {
  store('{"look":"glow"}');
  expect(new Preferences({ look: 'crisp' }).query.value).toEqual({ look: 'crisp' });
});

test('with storage blocked, a choice lasts to the next opening', () => {
  vi.stubGlobal('localStorage', undefined);
  new Preferences({}).set('code', true);
  expect(new Preferences({}).get('code')).toBe(true);
});
