// A folder gets all its files or none, and loses none without --force.
import { mkdirSync, readdirSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFolder } from '../../src/cli/io/outputFolder.js';
import { folderWith, read } from '../support/run.js';
import { HAS_UNIX } from '../support/system.js';

const FILES = new Map([
  ['sub/a', 'new a'],
  ['b', 'new b'],
]);

test('makes the folder, and leaves no draft in it', async () => {
  const folder = join(folderWith(), 'new/folder');
  await writeFolder(folder, FILES);
  expect(readdirSync(folder)).toEqual(['b', 'sub']);
  expect([read(folder, 'sub/a'), read(folder, 'b')]).toEqual(['new a', 'new b']);
});

test.runIf(HAS_UNIX)('makes a link that can move with the folder, and can replace it', async () => {
  const folder = folderWith();
  await writeFolder(folder, FILES, false, new Map([['sub/a', 'b']]));
  expect(readlinkSync(join(folder, 'sub/a'))).toBe('../b');

  await writeFolder(folder, FILES, true);
  expect([read(folder, 'sub/a'), read(folder, 'b')]).toEqual(['new a', 'new b']);
});

test('writes a copy where the system refuses the link', async () => {
  const folder = folderWith();
  await writeFolder(folder, FILES, false, new Map([['b', 'too long'.repeat(1000)]]));
  expect(read(folder, 'b')).toBe('new b');
});

test('replaces a file only by force, and no other file', async () => {
  const folder = folderWith({ b: 'old', other: 'mine' });
  await expect(writeFolder(folder, FILES)).rejects.toThrow('b: already exists; add --force');
  expect([readdirSync(folder), read(folder, 'b')]).toEqual([['b', 'other'], 'old']);

  await writeFolder(folder, FILES, true);
  expect([read(folder, 'b'), read(folder, 'other')]).toEqual(['new b', 'mine']);
});

test('writes nothing if a folder is in the way, even by force', async () => {
  const folder = folderWith();
  mkdirSync(join(folder, 'b'));
  await expect(writeFolder(folder, FILES, true)).rejects.toThrow('b: is a directory');
  expect(readdirSync(folder)).toEqual(['b']);
});

test('replaces nothing if a later file fails', async () => {
  function* failing() {
    yield Buffer.from('half');
    throw new Error('no room');
  }
  const folder = folderWith({ b: 'old' });
  const files = new Map([...FILES, ['c', failing()]]);
  await expect(writeFolder(folder, files, true)).rejects.toThrow('no room');
  expect([readdirSync(folder), read(folder, 'b')]).toEqual([['b'], 'old']);
});
