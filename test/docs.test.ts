// Runs the examples in the README and the docs, and compares what they print.
import { cpSync, existsSync, readdirSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMMAND, folderWith, read, run } from './support/run.js';
import { HAS_UNIX } from './support/system.js';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

const blocks = (page, language) =>
  Array.from(
    read(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm')),
    ([, code]) => code,
  );

/** Like a built clone, with twofill linked and installed. */
function playground() {
  const cwd = folderWith();
  cpSync('examples', join(cwd, 'examples'), { recursive: true });
  cpSync('test/solutions', join(cwd, 'test/solutions'), { recursive: true });
  symlinkSync(COMMAND, join(cwd, 'twofill'));
  return {
    cwd,
    env: {
      ...process.env,
      NO_COLOR: '1',
      FORCE_COLOR: undefined,
      PATH: [cwd, dirname(process.execPath), process.env.PATH].join(delimiter),
    },
  };
}

describe.each(PAGES)('%s', (page) => {
  const transcripts = [blocks(page, 'console').join('')].filter(Boolean);
  test.runIf(HAS_UNIX).each(transcripts)('shows what its commands print', (transcript) => {
    const options = playground();
    const withoutTimes = (text) => text.replace(/slowest took .*/, '');
    for (const step of transcript.split(/^\$ /m).slice(1)) {
      const [command, ...shown] = step.split('\n');
      const { stdout } = run('bash', ['-c', `exec 2>&1; ${command}`], options);
      // What this system cannot do is no part of the example.
      const printed = stdout.replace(/^note: (CPU time and memory|the stack) can.*\n/gm, '');
      expect(withoutTimes(printed), command).toBe(withoutTimes(shown.join('\n')));
    }
  });

  // Inside the package, it can import itself by name. Each comment shows a line that is printed.
  test.each(blocks(page, 'js'))('shows what its program %# prints', (code) => {
    const shown = Array.from(code.matchAll(/\/\/ (.*\n)/g), ([, line]) => line).join('');
    expect(run(process.execPath, ['--input-type=module', '-e', code])).toEqual({
      status: 0,
      stdout: shown,
      stderr: '',
    });
  });

  test('links to files that exist', () => {
    const links = Array.from(read(page).matchAll(/\]\((?!http|#)([^)#]+)/g), ([, link]) => link);
    expect(links.filter((link) => !existsSync(join(dirname(page), link)))).toEqual([]);
  });
});

test("the README's first command solves the first example", () => {
  const [, words] = /^npm ci\nnode (.*)$/m.exec(read('README.md'));
  expect(run(process.execPath, words.split(' '))).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^TAK\n/),
  });
});
