// How good and how fast `plan --containers M` is with no capacity, against the same list with one.
import { readFileSync, writeFileSync } from 'node:fs';
import { seeded } from '../src/judge/random.js';
import { EVERYDAY } from './everyday.js';
import {
  MACHINE,
  median,
  OUTPUT,
  printHeading,
  printRow,
  scratch,
  timeOnce,
  TWOFILL,
} from './race.js';

const PLAN = [...TWOFILL, 'plan', '-', '--format', 'json', '--keep-apart', 'class'];
/** Containers for each substance. Half is the least that can do, and is easy. */
const SHARES = [0.55, 0.6, 0.7, 0.85];
const ROUNDS = 3;

function saveList(amounts: Float64Array, classes: number): string {
  const rows = Array.from(amounts, (amount, row) => `Sample ${row},${amount},c${row % classes}\n`);
  writeFileSync(scratch('list.csv'), `name,amount (mL),class\n${rows.join('')}`);
  return scratch('list.csv');
}

/** Each round times the search for the capacity, and then the plan that is given that capacity. */
function measure(input: string, containers: number) {
  const times: number[] = [];
  const ratios: number[] = [];
  let plan;
  for (let round = 0; round < ROUNDS; round++) {
    const { ms } = timeOnce([...PLAN, '--containers', String(containers)], input);
    plan = JSON.parse(readFileSync(OUTPUT, 'utf8'));
    if (plan.containersUsed > containers) throw new Error('the plan has too many containers');
    times.push(ms);
    ratios.push(ms / timeOnce([...PLAN, '--capacity', plan.capacity], input).ms);
  }
  const gap = plan.capacity / plan.capacityLowerBound - 1;
  return { seconds: median(times) / 1000, ratio: median(ratios), gap };
}

function report(shape: keyof typeof EVERYDAY, count: number, seeds: number, classes = 1): void {
  const runs = [];
  for (let seed = 1; seed <= seeds; seed++) {
    const input = saveList(EVERYDAY[shape](count, seeded(seed)).amounts, classes);
    for (const share of SHARES) runs.push(measure(input, Math.round(share * count)));
  }
  const [slowest] = runs.toSorted((one, other) => other.seconds - one.seconds);
  printRow(
    classes === 1 ? count : `${classes} classes of ${count / classes}`,
    shape,
    `${runs.filter(({ gap }) => gap === 0).length} of ${runs.length}`,
    `${(100 * Math.max(...runs.map(({ gap }) => gap))).toFixed(2)}%`,
    `${median(runs.map(({ seconds }) => seconds)).toFixed(2)} s`,
    `${slowest.seconds.toFixed(2)} s`,
    `${slowest.ratio.toFixed(1)}×`,
  );
}

console.log(`${MACHINE}.\n`);
printHeading('n', 'amounts', 'proven', 'widest range', 'median', 'slowest', 'its ratio');
const shapes = Object.keys(EVERYDAY) as (keyof typeof EVERYDAY)[];
for (const shape of shapes) report(shape, 40, 5);
for (const shape of shapes) report(shape, 500, 3);
report('log-normal', 10_000, 1, 500);
