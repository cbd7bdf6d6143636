// Races the built command against the baselines. Usage: npm run bench [-- RUNS]
import { spawnSync } from 'node:child_process';
import { renameSync, statSync, writeFileSync } from 'node:fs';
import { generate } from '../src/judge/shapes.js';
import { workbook } from '../test/support/workbook.js';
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

function compile(name: string, ...flags: string[]): string[] | undefined {
  const { status } = spawnSync('g++', [
    '-O2',
    ...flags,
    '-o',
    scratch(name),
    `bench/baselines/${name}.cpp`,
  ]);
  if (status === 0) return [scratch(name)];
  console.log(`g++ is missing or cannot build ${name}.cpp, so that is left out.`);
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
function report(workload: string, runners: Runner[], runs = RUNS): void {
  const results = race(runners, runs);
  for (const { name, ms, peak } of results) {
    const memory = peak === undefined ? 'unknown' : `${peak.toFixed(0)} MiB`;
    printRow(workload, name, `${ms.toFixed(0)} ms`, `${(ms / results[0].ms).toFixed(2)}×`, memory);
  }
}

const baselines = { 'plain.cpp': compile('plain'), 'tuned.cpp': compile('tuned', '-march=native') };
console.log(`${MACHINE}. Medians of ${RUNS} runs; ratios are to the first row of each workload.\n`);
printHeading('workload', 'program', 'median', 'ratio', 'peak memory');

const [tight] = (['tight', 'mixed'] as const).map((shape) => {
  const input = saveInstance(shape, generate({ shape, seed: 1 }));
  report(shape, [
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
  solver('solve', tight),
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
]);

const amounts = generate({ shape: 'tight', count: 100_000, seed: 1, maxAmount: 3000 }).amounts;
const rows = [
  ['name', 'amount'],
  ...Array.from(amounts, (amount, row) => [`Sample ${row + 1}`, amount / 1000]),
];
writeFileSync(scratch('CSV'), rows.join('\n'));
writeFileSync(scratch('xlsx'), workbook({ Samples: rows }));
const plan = [...TWOFILL, 'plan', '-', '--capacity', '2.5'];
report(
  '100,000 rows',
  ['CSV', 'xlsx'].map((kind) => ({ name: `plan, ${kind}`, input: scratch(kind), command: plan })),
  5,
);
