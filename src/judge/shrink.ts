import { sumOf } from '../core/exactSum.js';
import type { FlatInstance } from '../core/instance.js';
import { roomIn } from '../core/volume.js';
import { withLeastCapacity } from './shapes.js';
import { TASK_MAX_AMOUNT } from './limits.js';

/** Up to this n every position is tried. Beyond it only a few, since each try runs the solution. */
const SMALL_COUNT = 16;

/** A family of simpler tests. `step` is how bold a change to try: it starts large and halves. */
interface Reduction {
  readonly boldest: (test: FlatInstance) => number;
  readonly candidates: (test: FlatInstance, step: number) => Iterable<FlatInstance>;
}

const REDUCTIONS: readonly Reduction[] = [
  { boldest: ({ amounts }) => amounts.length - 1, candidates: dropSubstances },
  { boldest: ({ capacity }) => capacity, candidates: scaleDown },
  { boldest: ({ capacity }) => capacity - 1, candidates: lowerAll },
  { boldest: ({ amounts }) => amounts.reduce((a, b) => Math.max(a, b)) - 1, candidates: lowerOne },
];

/**
 * Makes a failing test smaller for as long as it still fails. Every test that it tries is valid.
 * `complete` is false if it stopped because `mayGoOn` said so.
 */
export async function shrink(
  test: FlatInstance,
  stillFails: (candidate: FlatInstance) => Promise<boolean>,
  mayGoOn: () => boolean,
): Promise<{ test: FlatInstance; complete: boolean }> {
  const tried = new Set<string>();
  const isNew = ({ capacity, amounts }: FlatInstance): boolean => {
    if (amounts.length > SMALL_COUNT) return true;
    const key = `${capacity} ${amounts.join()}`;
    if (tried.has(key)) return false;
    tried.add(key);
    return true;
  };

  for (let before: FlatInstance | undefined; test !== before;) {
    before = test;
    for (const { boldest, candidates } of REDUCTIONS) {
      for (let step = boldest(test); step >= 1;) {
        const current = test;
        for (const candidate of candidates(current, step)) {
          if (!isValid(candidate) || !isSimpler(candidate, current) || !isNew(candidate)) continue;
          if (!mayGoOn()) return { test, complete: false };
          if (!(await stillFails(candidate))) continue;
          test = candidate;
          break;
        }
        step = test === current ? Math.floor(step / 2) : Math.min(step, boldest(test));
      }
    }
  }
  return { test, complete: true };
}

function* dropSubstances(test: FlatInstance, size: number): Generator<FlatInstance> {
  const { capacity, amounts } = test;
  const lastStart = amounts.length - size;
  const starts = amounts.length <= SMALL_COUNT ? Array(lastStart + 1).keys() : [0, lastStart];
  for (const start of starts) {
    const kept = new Float64Array(lastStart);
    kept.set(amounts.subarray(0, start));
    kept.set(amounts.subarray(start + size), start);
    yield* variations({ capacity, amounts: kept }, test);
  }
}

function* scaleDown(test: FlatInstance, step: number): Generator<FlatInstance> {
  const scale = (value: number): number => Math.ceil(value / (step + 1));
  yield* variations({ capacity: scale(test.capacity), amounts: test.amounts.map(scale) }, test);
}

/**
 * Lowers the capacity alone, and along with the amounts, which keeps the total against the room.
 */
function* lowerAll(test: FlatInstance, step: number): Generator<FlatInstance> {
  const capacity = test.capacity - step;
  yield { capacity, amounts: test.amounts.map((amount) => Math.max(amount - step, 1)) };
  if (test.amounts.length <= SMALL_COUNT) yield { capacity, amounts: test.amounts };
}

function* lowerOne({ capacity, amounts }: FlatInstance, step: number): Generator<FlatInstance> {
  if (amounts.length > SMALL_COUNT) return;
  for (let index = 0; index < amounts.length; index++) {
    yield { capacity, amounts: amounts.with(index, amounts[index] - step) };
  }
}

/** Many bugs need the total to equal the room or just pass it, so also try restoring that margin. */
function* variations(reduced: FlatInstance, original: FlatInstance): Generator<FlatInstance> {
  const missing = overflowOf(original) - overflowOf(reduced);
  if (missing !== 0n) yield withTotalChanged(reduced, Number(missing));
  yield reduced;
  if (reduced.amounts.length <= SMALL_COUNT) yield withLeastCapacity(reduced.amounts);
}

function overflowOf(test: FlatInstance): bigint {
  return sumOf(test.amounts) - roomIn(test.amounts.length, test);
}

function withTotalChanged({ capacity, amounts }: FlatInstance, change: number): FlatInstance {
  const changed = amounts.map((amount) => {
    const share = Math.min(Math.max(change, 1 - amount), TASK_MAX_AMOUNT - amount);
    change -= share;
    return amount + share;
  });
  return { capacity, amounts: changed };
}

function isValid({ capacity, amounts }: FlatInstance): boolean {
  return capacity >= 1 && amounts.every((amount) => amount >= 1);
}

/** Fewer substances, then a lower capacity, then a lower total: so shrinking must end. */
function isSimpler(candidate: FlatInstance, test: FlatInstance): boolean {
  const fewer = test.amounts.length - candidate.amounts.length;
  if (fewer !== 0) return fewer > 0;
  if (candidate.capacity !== test.capacity) return candidate.capacity < test.capacity;
  return sumOf(candidate.amounts) < sumOf(test.amounts);
}
