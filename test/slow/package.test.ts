import { createHash } from 'node:crypto';
import { lstatSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { LAYOUTS } from '../../src/judge/package/layouts.js';
import { statementMarkdown } from '../../src/judge/package/statement.js';
import { COMMAND, expectRefusal, folderWith, read, run, SAMPLE, twofill } from '../support/run.js';
import { HAS_COMPILER, HAS_LINUX, HAS_UNIX } from '../support/system.js';

/** Writes a package, and gives its files that match. */
function packaged(judge, options = {}, ...flags) {
  const cwd = options.cwd ?? folderWith();
  const result = twofill(['package', '--judge', judge, 'poj', ...flags], { cwd, ...options });
  expect(result).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/\nNext, /),
    stderr: '',
  });
  const files = readdirSync(join(cwd, 'poj'), { recursive: true });
  const matching = (pattern) => files.filter((file) => pattern.test(file)).sort();
  return {
    ...result,
    folder: join(cwd, 'poj'),
    paths: (pattern) => matching(pattern).map((file) => join(cwd, 'poj', file)),
    count: (pattern) => matching(pattern).length,
  };
}

const digestOf = (path) => createHash('md5').update(read(path)).digest('hex');

test('kattis has scored groups and a statement in TeX', () => {
  const { folder, count, stdout } = packaged('kattis');
  expect(stdout).toMatch(/verifyproblem .*linked test, run \(cd .\/poj && zip -r -FS /);
  expect(
    [/^data.sample.*ans$/, /^data.secret.group\d.*in$/, /testdata.yaml$/, /cpp$/, /\.twofill/].map(
      count,
    ),
  ).toEqual([2, 635, 8, 7, 0]);
  expect(read(folder, 'problem_statement/problem.en.tex')).toMatch(
    /^\\problemname\{Containers\}[^#]*\\item Group 5, 30 points[^#]*not those of the olympiad[^#]*Paweł Parys/,
  );
  expect(read(folder, 'output_validators/checker/checker.cpp')).toContain('RIGHT = {42,');
});

test.runIf(HAS_UNIX).each(['kattis', 'domjudge'])('%s stores no input twice', (judge) => {
  const stored = packaged(judge)
    .paths(/\.in$/)
    .filter((path) => lstatSync(path).isFile());
  expect(new Set(stored.map(digestOf)).size).toBe(stored.length);
});

// Another seed can add up to 3 MB, or 0.6 MB to UOJ's zip, where a long random test turns out TAK.
test('the largest package is under 270 MB', () => {
  const sizes = packaged('cms')
    .paths(/./)
    .map((path) => statSync(path).size);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(267e6);
});

test('uoj zips to under the 50 MB that it takes, and has few enough tests for its database', () => {
  const { paths, count } = packaged('uoj');
  const sizes = paths(/./).map((path) => deflateRawSync(readFileSync(path)).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(49e6);
  expect(count(/\.in$/)).toBeLessThan(200);
});

test('every judge has the same tests in each group', () => {
  const GROUPS = [1, 2, 3, 4, 5];
  const digests = (paths) => paths.map(digestOf).sort();
  const kattis = packaged('kattis');
  const expected = GROUPS.map((group) => digests(kattis.paths(new RegExp(`group${group}.*in$`))));

  const sio2 = packaged('sio2');
  expect(GROUPS.map((group) => digests(sio2.paths(new RegExp(`poj${group}.*in$`))))).toEqual(
    expected,
  );

  /** The groups of a judge that numbers its tests, from the number that ends each. */
  const inRuns = (ends, pathOf) =>
    GROUPS.map((group) => {
      const length = ends[group] - ends[group - 1];
      return digests(Array.from({ length }, (_, index) => pathOf(ends[group] - index)));
    });
  const uoj = packaged('uoj').folder;
  const conf = read(uoj, 'problem.conf');
  const uojEnds = [0, ...conf.match(/(?<=subtask_end_\d )\d+/g)];
  const own = inRuns(uojEnds, (number) => join(uoj, `poj${number}.in`));
  const withInherited = GROUPS.map((group) => {
    const inner = conf.match(new RegExp(`(?<=subtask_dependence_${group}_\\d )\\d`, 'g')) ?? [];
    return [...new Set([group, ...inner].flatMap((number) => own[number - 1]))].sort();
  });
  expect(withInherited).toEqual(expected);
  expect(conf).toContain('subtask_dependence_3 many\nsubtask_dependence_3_1 1\nsubtask_end_4');

  const cms = packaged('cms', { env: { PATH: '' } }).folder;
  const subtasks = read(cms, 'gen/GEN').split('# ST: ').slice(1);
  let last = -1;
  const cmsEnds = subtasks.map((subtask) => (last += subtask.match(/\n\d/g).length));
  expect(inRuns(cmsEnds, (number) => join(cms, `input/input${number}.txt`))).toEqual(expected);

  expect(digests(packaged('domjudge').paths(/secret.*in$/))).toEqual(
    [...new Set(expected.flat())].sort(),
  );
});

test('domjudge is pass-fail, with a PDF and the time limit', () => {
  const { folder, count, stdout } = packaged('domjudge');
  expect([/^data.secret.[^/]*in$/, /testdata.yaml$/, /^problem.pdf$/].map(count)).toEqual([
    170, 0, 1,
  ]);
  expect(read(folder, 'problem.yaml')).not.toMatch(/scoring|permission|author: Paw/);
  expect(read(folder, 'domjudge-problem.ini')).toBe('timelimit=4\n');
  expect(stdout).toMatch(/max_allowed_packet.*zip -r -FS/);
});

test.each([
  ['my task.v2', 'my-task-v2'],
  ['задача', 'containers'],
])('cms names the task in the folder %s %s', (folder, name) => {
  expect(LAYOUTS.cms.configuration([], folder)['task.yaml']).toContain(`name: "${name}"`);
});

test('the statement has the limits and explains its examples, and has groups only if scored', () => {
  const source = read('src/judge/package/files/statement.md');
  const [scored, passFail] = [true, false].map((isScored) =>
    statementMarkdown(source, [], isScored),
  );
  expect(scored).toMatch(/4 seconds.*256 MiB[^]*In the second example[^]*Group 5/);
  expect(passFail).not.toMatch(/group|SCORING/i);
});

test('sio2 names its tests by group and letter, and has a PDF', () => {
  const { folder, count } = packaged('sio2');
  expect(
    [
      /^in.poj0[ab].in$/,
      /^out.poj[1-5][a-z]+.out$/,
      /^prog.poj(chk|inwer|ingen|b1|b2|s1)?.cpp$/,
    ].map(count),
  ).toEqual([2, 635, 7]);
  expect([/^in.poj2(z|aa|ab).in$/, /poj\dz[a-z]/].map(count)).toEqual([3, 0]);
  expect(read(folder, 'in/poj0a.in')).toBe(SAMPLE);
  expect(read(folder, 'doc/pojzad.pdf')).toMatch(/^%PDF-[^]*%%EOF\n$/);
  expect(
    read(folder, 'config.yml')
      .match(/(?<=\d: )\d+/g)
      .reduce((sum, points) => sum + +points, 0),
  ).toBe(100);
});

test('cms lists every test, and says how to build the checker if it cannot', () => {
  const { folder, count, stdout } = packaged('cms', { env: { PATH: '' } });
  expect([count(/^input.input\d+.txt$/), read(folder, 'gen/GEN').match(/^\d/gm).length]).toEqual([
    637, 637,
  ]);
  expect(read(folder, 'task.yaml')).toContain('n_input: 637\ninfile: ""\noutfile: ""\n');
  expect(read(folder, 'task.yaml')).toContain('score_mode: max\n');
  expect(stdout).toContain('g++ -O2 -static -o ./poj/check/checker ./poj/check/checker.cpp');
});

test.runIf(HAS_COMPILER && HAS_LINUX)('cms gets a checker that runs', () => {
  const { folder } = packaged('cms');
  const files = ['input/input0.txt', 'output/output0.txt', 'output/output0.txt'];
  expect(run('check/checker', files, { cwd: folder }).stdout).toBe('1.0\n');
});

test('uoj is flat, and replaces only its own files, and only when told to', () => {
  const cwd = folderWith();
  run('sh', ['-c', 'mkdir poj; echo mine | tee poj/notes >poj/std.cpp'], { cwd });
  expectRefusal(
    twofill(['package', '--judge', 'uoj', 'poj'], { cwd }),
    'poj/std.cpp: already exists; add --force',
  );
  expect(readdirSync(join(cwd, 'poj'))).toEqual(['notes', 'std.cpp']);

  const env = { ...process.env, TMPDIR: folderWith() };
  const { folder, count, stdout } = packaged('uoj', { cwd, env }, '--force');
  expect(read(/take it from (.*)/.exec(stdout)[1], 'std.cpp')).toBe('mine\n');
  expect([/^poj\d+.in$/, /^ex_poj[12].out$/].map(count)).toEqual([174, 2]);
  expect(read(folder, 'problem.conf')).toMatch(/n_tests 174\n[^]*subtask_end_5 174\n/);
  expect(statSync(join(folder, 'poj174.in')).size).toBeGreaterThan(1e6);
  expect([read(folder, 'notes'), read(folder, 'std.cpp').slice(0, 2)]).toEqual(['mine\n', '//']);
});

test("keeps and names a test that is not on the package's list, whatever it is called", () => {
  const cwd = folderWith();
  const own = 'poj/data/secret/group2/99-random-12.in';
  mkdirSync(dirname(join(cwd, own)), { recursive: true });
  writeFileSync(join(cwd, own), 'mine');
  const { stdout } = packaged('kattis', { cwd }, '--force');
  expect(stdout).toContain(
    `has 1 test besides the package's, which a judge may run too:\n  ${own}\n`,
  );
  expect(read(cwd, own)).toBe('mine');
});

test('leaves no half-written folder', () => {
  const cwd = folderWith({ file: '' });
  const script = 'trap "" XFSZ; ulimit -f 100; "$0" "$1" package --judge sio2 new/poj';
  expectRefusal(
    run('bash', ['-c', script, process.execPath, COMMAND], { cwd }),
    'cannot write to new/poj: the file is too large',
  );
  expectRefusal(twofill(['package', '--judge', 'sio2', 'file'], { cwd }), 'it is a file');
  expectRefusal(twofill(['package', '--judge', 'sio2'], { cwd }), 'missing required argument');
  expect(readdirSync(cwd)).toEqual(['file']);
});
