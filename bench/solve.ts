// Races the built command against the baselines. Usage: npm run bench [-- RUNS [CHART.svg]]
import { spawnSync } from 'node:child_process';
import { readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { JUDGES } from '../src/judge/judges.js';
import { checkerSource } from '../src/judge/package/convention.js';
import { generate } from '../src/judge/shapes.js';
import { chart } from './chart.js';
import {
  MACHINE,
  OUTPUT,
  printHeading,
  printRow,
  race,
  type Runner,
  saveInstance,
  scratch,
  timeOnce,
  TWOFILL,
} from './race.js';

const RUNS = Number(process.argv[2] ?? 21);

function compile(name: string, source: string, ...flags: string[]): string[] | undefined {
  const { status } = spawnSync('g++', ['-O2', ...flags, '-o', scratch(name), '-x', 'c++', '-'], {
    input: source,
  });
  if (status === 0) return [scratch(name)];
  console.log(`g++ is missing or cannot build ${name}, so that is left out.`);
  return undefined;
}

const solver = (name: string, input: string, command = TWOFILL): Runner => ({
  name,
  input,
  command,
  verifyWith: [],
});

/** Node doing nothing but read the input and write as many bytes as our answer has. */
function floor(input: string): Runner {
  timeOnce(TWOFILL, input);
  const command = [process.execPath, 'bench/baselines/floor.cjs', String(statSync(OUTPUT).size)];
  return { name: 'floor.cjs', input, command };
}

/** Each ratio is to the first runner. */
function report(workload: string, runners: Runner[], runs = RUNS) {
  const results = race(runners, runs);
  for (const { name, ms, ratio, peak } of results) {
    const memory = peak === undefined ? 'unknown' : `${peak.toFixed(0)} MiB`;
    printRow(workload, name, `${ms.toFixed(0)} ms`, `${ratio.toFixed(2)}×`, memory);
  }
  return results;
}

const baseline = (name: string, ...flags: string[]) =>
  compile(name, readFileSync(`bench/baselines/${name}`, 'utf8'), ...flags);
const baselines = {
  'plain.cpp': baseline('plain.cpp'),
  'tuned.cpp': baseline('tuned.cpp', '-march=native'),
};
const checker = compile(
  'checker.cpp',
  checkerSource(readFileSync('dist/package/checker.cpp', 'utf8'), JUDGES.testlib),
);
console.log(
  `${MACHINE}. Medians of ${RUNS} rounds; each ratio is to the workload's first row, within a round.\n`,
);
printHeading('workload', 'program', 'median', 'ratio', 'peak memory');

const [tight] = (['tight', 'mixed'] as const).map((shape) => {
  const input = saveInstance(shape, generate({ shape, seed: 1 }));
  const results = report(shape, [
    ...Object.entries(baselines).flatMap(([name, command]) =>
      command ? [solver(name, input, command)] : [],
    ),
    floor(input),
    solver('twofill', input),
    solver('submission.cjs', input, [process.execPath, 'dist/submission.cjs']),
    solver('twofill, without the kernel', input, [
      TWOFILL[0],
      '-r',
      './bench/noKernel.cjs',
      TWOFILL[1],
    ]),
  ]);
  if (shape === 'tight' && process.argv[3])
    writeFileSync(process.argv[3], chart('Solving a million substances (tight)', results));
  return input;
});

const example = 'examples/sample1.in';
report('first example', [floor(example), solver('twofill', example)], 3 * RUNS);

const tenfold = saveInstance('tenfold', generate({ shape: 'tight', count: 1e7, seed: 1 }));
report('growth', [solver('twofill, n = 10^6', tight), solver('twofill, n = 10^7', tenfold)]);

timeOnce(TWOFILL, tight);
renameSync(OUTPUT, scratch('answer'));
const oneShort = saveInstance('one-short', {
  ...generate({ shape: 'tight', seed: 1 }),
  capacity: 501e9,
});
const containers = ['--containers', '999999'];
report('other jobs', [
  solver(baselines['plain.cpp'] ? 'plain.cpp' : 'solve', tight, baselines['plain.cpp']),
  {
    name: 'solve, n − 1 containers',
    input: oneShort,
    command: [...TWOFILL, ...containers],
    verifyWith: containers,
  },
  { name: 'check', input: tight, command: [...TWOFILL, 'check', '-', scratch('answer')] },
  {
    name: "check, with the jury's file",
    input: tight,
    command: [...TWOFILL, 'check', '-', scratch('answer'), scratch('answer')],
  },
  { name: 'validate', input: tight, command: [...TWOFILL, 'validate'] },
  ...(checker
    ? [
        {
          name: 'checker.cpp, under ulimit -v 262144',
          input: tight,
          command: [
            'sh',
            '-c',
            'ulimit -v 262144; exec "$@"',
            'sh',
            ...checker,
            tight,
            scratch('answer'),
            scratch('answer'),
          ],
        },
      ]
    : []),
]);
