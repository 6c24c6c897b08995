import { expect, test } from 'vitest';
import { isCommentChord } from '../../src/playground/editor/comments';

const ctrl = { ctrlKey: true, metaKey: false };

test.each([
  ['US', { ...ctrl, key: '/', code: 'Slash' }],
  ['a Mac', { metaKey: true, key: '/', code: 'Slash' }],
  ['German', { ...ctrl, shiftKey: true, key: '/', code: 'Digit7' }],
  ['a German Mac', { metaKey: true, shiftKey: true, key: '7', code: 'Digit7' }],
  ['French', { ...ctrl, shiftKey: true, key: '/', code: 'Period' }],
  ['a French Mac', { metaKey: true, shiftKey: true, key: ':', code: 'Period' }],
  ['Dvorak', { ...ctrl, key: '/', code: 'BracketLeft' }],
  ['Russian', { ...ctrl, key: '.', code: 'Slash' }],
  ['Arabic', { ...ctrl, key: 'ظ', code: 'Slash' }],
  ['a number pad', { ...ctrl, key: 'Divide', code: 'NumpadDivide' }],
])('Ctrl+/ is heard on %s', (_, event) => expect(isCommentChord(event)).toBe(true));

test.each([
  ['a plain slash', { key: '/', code: 'Slash' }],
  ['a slash typed with AltGr', { ...ctrl, altKey: true, key: '/', code: 'KeyQ' }],
  ['zooming out in German', { ...ctrl, key: '-', code: 'Slash' }],
  ['undo in Dvorak', { ...ctrl, key: 'z', code: 'Slash' }],
  ['redo in Dvorak', { ...ctrl, shiftKey: true, key: 'Z', code: 'Slash' }],
])('%s is left alone', (_, event) => expect(isCommentChord(event)).toBe(false));
