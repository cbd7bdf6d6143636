import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { folderWith, SUBMISSION, twofill } from './run.js';

export const stress = (cwd, options, ...command) =>
  twofill(['stress', ...options, '--', process.execPath, ...command], { cwd });

export const ANSWERS = `require(${JSON.stringify(SUBMISSION)})`;
export const ONCE = ['--runs', '1', '--time-limit', '60'];
export const stressFile = (name, text, options = ONCE, more = {}) => {
  const cwd = folderWith({ [name]: text });
  if (text.startsWith('#!')) chmodSync(join(cwd, name), 0o755);
  return { cwd, ...twofill(['stress', ...options, '--', name], { cwd, ...more }) };
};
export const passed = { status: 0, stdout: expect.stringMatching(/^OK: /) };
