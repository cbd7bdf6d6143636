// How good and how fast `solve --containers fewest` is with default options. Every packing is
// verified.
import type { FlatInstance } from '../src/core/instance.js';
import { seeded } from '../src/judge/random.js';
import { makePlan } from '../dist/esm/plan/index.js';
import { packFewest } from '../dist/esm/index.js';
import {
  EVERYDAY,
  fewSizesLargeCapacity,
  fewVeryHeavy,
  longAndCoarse,
  manyOfEach,
  WHOLE_AMOUNTS,
} from './everyday.js';
import { plantedGroups, plantedSparseTriples, plantedTriples } from './planted.js';
import {
  MACHINE,
  peakMiB,
  printHeading,
  printRow,
  saveInstance,
  timeOnce,
  TWOFILL,
  verifyOutput,
} from './race.js';

const COMMAND = [...TWOFILL, 'solve', '--containers', 'fewest'];

function uniform(
  count: number,
  capacity: number,
  [least, most]: number[],
  seed: number,
): FlatInstance {
  const random = seeded(seed);
  return {
    capacity,
    amounts: new Float64Array(count).map(() =>
      random(Math.max(least * capacity, 1), most * capacity),
    ),
  };
}

/** Measures against the optimum where it is known, and otherwise against the proven bound. */
function report(
  name: string,
  seeds: number,
  make: (seed: number) => FlatInstance & { optimum?: number },
): void {
  let met = 0;
  let excess = 0;
  let percent = 0;
  let slowest = 0;
  let peak = 0;
  for (let seed = 1; seed <= seeds; seed++) {
    const instance = make(seed);
    const input = saveInstance('input', instance);
    const { ms, stderr } = timeOnce(COMMAND, input);
    const [used, bound = used] = stderr.match(/\d+/g)!.map(Number);
    verifyOutput(input, '--containers', String(used));
    const best = instance.optimum ?? bound;
    if (bound > best) throw new Error(`${name}, seed ${seed}: the bound is above the optimum`);
    met += Number(used === best);
    excess = Math.max(excess, used - best);
    percent = Math.max(percent, (100 * (used - best)) / best);
    if (ms > slowest) [slowest, peak] = [ms, peakMiB(COMMAND, input)!];
  }
  printRow(
    name,
    `${met} of ${seeds}`,
    `${excess} (${percent.toFixed(3)}%)`,
    `${(slowest / 1000).toFixed(2)} s`,
    `${peak.toFixed(0)} MiB`,
  );
}

/** Portions beyond those that the amounts need alone: of the sweep, and of a plan. */
function reportPortions(count: number, seeds: number): void {
  let ofSweep = 0;
  let ofPlan = 0;
  let worst = 0;
  let proven = 0;
  let slowest = 0;
  for (let seed = 1; seed <= seeds; seed++) {
    const { capacity, amounts } = uniform(count, 100, [0, 2], seed);
    const alone = amounts.reduce((sum, amount) => sum + Math.ceil(amount / capacity), 0);
    const start = performance.now();
    const { packing } = packFewest({ capacity, amounts });
    const between = performance.now();
    const { plan } = makePlan(
      { substances: Array.from(amounts, (amount) => ({ amount })) },
      { capacity },
    );
    slowest = Math.max(slowest, performance.now() - between - (between - start));
    if (plan.containersUsed > packing.length) throw new Error(`seed ${seed}: more containers`);
    const swept = [...packing].flat().length - alone;
    const planned = plan.portions - alone;
    ofSweep += swept;
    ofPlan += planned;
    worst = Math.max(worst, planned / swept || 0);
    proven += Number(plan.portionsOptimal);
  }
  printRow(
    count,
    (ofSweep / seeds).toFixed(1),
    (ofPlan / seeds).toFixed(1),
    worst.toFixed(2),
    `${proven} of ${seeds}`,
    `${(slowest / 1000).toFixed(2)} s`,
  );
}

console.log(`${MACHINE}.\n`);
printHeading('instances', 'optimum or bound met', 'most above it', 'slowest', 'its peak memory');
const RANGES = [
  [0, 1],
  [0, 1.5],
  [0.5, 0.8],
  [0.3, 1.1],
];
report('n = 20, amounts up to 1.5k', 40, (seed) =>
  uniform(20, 1e12, RANGES[seed % RANGES.length], seed),
);
for (const count of [60, 120, 249, 501]) {
  report(`planted triples, n = ${count}`, 20, (seed) => plantedTriples(count, seed));
}
report('planted sparse triples, n = 201', 10, (seed) => plantedSparseTriples(201, seed));
report('planted groups of 2 to 6, n = 1,000', 20, (seed) => plantedGroups(1000, seed));
report('n = 10^6, uniform in 1..k', 3, (seed) => uniform(1e6, 1e12, [0, 1], seed));
report('n = 10^6, uniform in 1..k/2', 3, (seed) => uniform(1e6, 1e12, [0, 0.5], seed));
report('n = 10^5, uniform in 1..1.5k', 5, (seed) => uniform(1e5, 1e12, [0, 1.5], seed));
report('n = 50, uniform in 1..k', 40, (seed) => uniform(50, 1e12, [0, 1], seed));
for (const [shape, make] of Object.entries(EVERYDAY)) {
  for (const count of [30, 100, 500])
    report(`${shape}, n = ${count}`, 20, (seed) => make(count, seeded(seed)));
}
for (const [shape, make] of Object.entries(WHOLE_AMOUNTS)) {
  report(`${shape}, n = 1,000`, 20, (seed) => make(1000, seeded(seed)));
  report(`${shape}, n = 10,000`, 10, (seed) => make(10_000, seeded(seed)));
}
report('few sizes, large k', 10, fewSizesLargeCapacity);
report('few very heavy, n = 250', 20, fewVeryHeavy);
report('uniform in 1..100, n = 200,000', 5, longAndCoarse);
report('many of each', 20, manyOfEach);

console.log();
printHeading('n', 'sweep', 'plan', 'plan ÷ sweep, at most', 'proven', 'most time added');
for (const count of [12, 30, 100, 500]) reportPortions(count, 20);
