import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished } from 'vitest';

export const COMMAND = resolve('dist/twofill.cjs');
export const SUBMISSION = resolve('dist/submission.cjs');
export const example = (name) => resolve('examples', name);
export const solution = (name) => resolve('test/solutions', `${name}.cjs`);
export const read = (...path) => readFileSync(join(...path), 'utf8');

export const SAMPLE = read(example('sample1.in'));
export const SAMPLE_ANSWER = 'TAK\n2 1 1 2 5\n1 2 6\n1 3 3\n1 4 4\n1 5 2\n';

/** The search finds 17 containers for these, and proves only that 16 are needed. */
export const HARD = {
  capacity: 1000,
  amounts: [
    306, 696, 237, 720, 650, 500, 277, 867, 972, 451, 25, 595, 711, 667, 40, 832, 365, 520, 645,
    431, 739, 434, 219, 988, 645, 88, 976, 258, 103, 295,
  ],
};

/** Runs a program to its end. Its stdin is a socket, as on some judges. */
export function run(program, args, options = {}) {
  const { status, stdout, stderr } = spawnSync(program, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    ...options,
  });
  return { status, stdout, stderr };
}

export const twofill = (args, options = {}) => run(process.execPath, [COMMAND, ...args], options);

/** Starts Node, for tests that talk to it. `ended` gives what `run` would. */
export function start(args, options = {}) {
  const child = spawn(process.execPath, args, options);
  const text = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream]?.setEncoding('utf8').on('data', (data) => (text[stream] += data));
  }
  const ended = new Promise((done) =>
    child.on('close', (status, signal) => done({ status, signal, ...text })),
  );
  return { child, ended };
}

/** A folder with these files in it, which lasts for one test. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'twofill-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** Expects one line on stderr and nothing on stdout. */
export function expectRefusal(result, message, status = 2) {
  expect(result).toMatchObject({ status, stdout: '' });
  expect(result.stderr).toMatch(/^twofill: .*\n$/);
  expect(result.stderr).toMatch(message);
}

/** The environment for a run in one of the surroundings that oddHost.cjs knows. */
export const oddHost = (name) => ({
  ...process.env,
  ODD_HOST: name,
  NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} --require ${JSON.stringify(resolve('test/support/oddHost.cjs'))}`,
});
