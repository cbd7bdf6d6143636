// Writing a package again removes what its list has, and never a user's file.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { writePackage } from '../../src/cli/io/packageFolder.js';
import { LAYOUTS } from '../../src/judge/package/layouts.js';
import { folderWith, read } from '../support/run.js';
import { HAS_UNIX } from '../support/system.js';

const LIST = 'twofill-kattis-files.txt';

function write(folder, paths, { force = true, judge = 'kattis' } = {}) {
  const files = new Map(paths.map((path) => [path, 'ours']));
  return writePackage(folder, { files, links: new Map() }, judge, LAYOUTS[judge].anyInput, force);
}

function addOwn(folder, ...paths) {
  for (const path of paths.map((name) => join(folder, name))) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, 'mine');
  }
}

test('removes the listed files that the package no longer has, and names the other tests', async () => {
  const folder = folderWith();
  await write(folder, ['old.cpp', 'data/1.in', 'data/2.in', 'data/2.ans']);
  addOwn(folder, 'notes', 'data/3.in', 'data/3.ans', 'data/more/4.in', 'drafts/5.in');

  const { otherTests, backup } = await write(folder, ['new.cpp', 'data/1.in']);
  expect(backup).toBeUndefined();
  expect(otherTests).toEqual([`${folder}/data/3.in`, `${folder}/data/more/4.in`]);
  expect(readdirSync(folder)).toEqual(['data', 'drafts', 'new.cpp', 'notes', LIST]);
  expect(readdirSync(join(folder, 'data'))).toEqual(['1.in', '3.ans', '3.in', 'more']);
  expect(read(folder, LIST)).toMatch(/^#.*\nnew.cpp\ndata\/1.in\n$/);
});

test('removes nothing without force', async () => {
  const folder = folderWith();
  await write(folder, ['data/1.in']);
  await expect(write(folder, ['data/2.in'], { force: false })).rejects.toThrow('add --force');
  expect(readdirSync(join(folder, 'data'))).toEqual(['1.in']);
});

test('removes nothing where there is no list, and keeps a copy of what it replaces', async () => {
  const folder = folderWith();
  addOwn(folder, 'data/1.in', 'data/2.in');
  const { otherTests, backup } = await write(folder, ['data/1.in', 'data/3.in']);
  onTestFinished(() => rmSync(backup, { recursive: true }));
  expect(otherTests).toEqual([`${folder}/data/2.in`]);
  expect([read(folder, 'data/1.in'), read(folder, 'data/2.in')]).toEqual(['ours', 'mine']);
  expect(readdirSync(join(backup, 'data'))).toEqual(['1.in']);
  expect(read(backup, 'data/1.in')).toBe('mine');
});

test.runIf(HAS_UNIX)('replaces nothing if it cannot keep that copy', async () => {
  const folder = folderWith({ 'problem.yaml': 'mine' });
  vi.stubEnv('TMPDIR', join(folder, 'missing'));
  onTestFinished(() => vi.unstubAllEnvs());
  await expect(write(folder, ['problem.yaml'])).rejects.toThrow('or set TMPDIR');
  expect(read(folder, 'problem.yaml')).toBe('mine');
});

test('refuses a folder where a file must go, and not as a fault of the copy', async () => {
  vi.stubEnv('TMPDIR', folderWith());
  onTestFinished(() => vi.unstubAllEnvs());
  const folder = folderWith();
  addOwn(folder, 'problem.yaml/notes');
  await expect(write(folder, ['problem.yaml'])).rejects.toThrow('problem.yaml: is a directory');
});

test('does not write over a test that was added to a listed package', async () => {
  const folder = folderWith();
  await write(folder, ['data/1.in']);
  addOwn(folder, 'data/2.in');
  await expect(write(folder, ['data/2.in'])).rejects.toThrow('2.in: the package needs this name');
  expect([read(folder, 'data/1.in'), read(folder, 'data/2.in')]).toEqual(['ours', 'mine']);
});

test("leaves another judge's package in the same folder", async () => {
  const folder = folderWith();
  await write(folder, ['problem.yaml']);
  await write(folder, ['problem.conf'], { judge: 'uoj', force: false });
  await write(folder, ['problem.conf'], { judge: 'uoj' });
  expect(existsSync(join(folder, 'problem.yaml'))).toBe(true);
});

test('reads a list with CRLF, and follows none of its lines out of the package', async () => {
  const parent = folderWith({ notes: 'mine' });
  const folder = join(parent, 'package');
  await write(folder, ['problem.yaml', 'data/1.in']);
  const lines = [
    'data/1.in',
    'problem.yaml',
    '../notes',
    'data/../../notes',
    join(parent, 'notes'),
    'data',
    '',
  ];
  writeFileSync(join(folder, LIST), `\ufeff${lines.join('\r\n')}`);

  await write(folder, ['problem.yaml', 'data/2.in']);
  expect([read(parent, 'notes'), readdirSync(join(folder, 'data'))]).toEqual(['mine', ['2.in']]);
});

test.each(Object.entries(LAYOUTS))("%s knows a test's input from its answer", (_, layout) => {
  for (const group of [0, 1]) {
    const paths = layout.test({ group, inGroup: 0, number: 2 * group, name: 'a' });
    expect(paths.map((path) => layout.anyInput.test(path))).toEqual([true, false]);
  }
  expect(Object.values(layout.paths).filter((path) => layout.anyInput.test(path))).toEqual([]);
});
