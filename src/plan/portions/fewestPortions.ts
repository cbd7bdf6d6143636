// Fewer portions means more components. docs/algorithm.md has the argument.
import { emptyPacking, type Packing } from '../../core/packing.js';
import type { Budget } from '../../search/budget.js';
import { splitComponents } from './splitComponents.js';
import { EXACT_COMPONENTS_LIMIT, exactComponents } from './exactComponents.js';
import { type Job, Load, type Members } from './load.js';
import { packComponent } from './packComponent.js';

export interface FewestPortions {
  /** The empty containers, if any, come last. */
  readonly packing: Packing;
  /** No packing into as many containers has fewer portions than this. */
  readonly leastPortions: number;
}

/**
 * Packs with few portions, and shares no container while another is empty. `start` is any way to
 * partition the substances above 0 that fits. O(n log n + containers), and a fixed amount of work.
 */
export function fewestPortions(
  job: Job,
  start: readonly Members[],
  budget: Budget,
): FewestPortions {
  const substances: number[] = [];
  let alone = 0;
  job.amounts.forEach((amount, substance) => {
    if (amount > 0) substances.push(substance);
    alone += Math.ceil(amount / job.capacity);
  });
  if (alone <= job.containers) {
    const singles = substances.map((substance) => [substance]);
    return { packing: packAll(job, singles), leastPortions: alone };
  }
  if (substances.length > EXACT_COMPONENTS_LIMIT) {
    return {
      packing: packAll(job, splitComponents(job, substances, start, alone, budget)),
      leastPortions: alone,
    };
  }
  const best = exactComponents({ ...job, keepsWhole: false }, substances);
  const packing = packAll(job, job.keepsWhole ? exactComponents(job, substances) : best);
  return { packing, leastPortions: substances.length + job.containers - best.length };
}

/** Class by class, and within one in the order of the components. */
function packAll(job: Job, components: Members[]): Packing {
  if (job.classOf.some(Boolean)) components.sort((a, b) => job.classOf[a[0]] - job.classOf[b[0]]);
  const packing = emptyPacking(job.containers);
  const load = new Load(job);
  let end = 0;
  for (const members of components) {
    const { substances, amounts } = packComponent(
      job,
      members,
      load.clear().addAll(members).containers,
    );
    for (let slot = 0; slot < amounts.length; slot++, end++) {
      packing.substances[end] = substances[slot];
      packing.amounts[end] = amounts[slot];
    }
  }
  return end < packing.amounts.length ? unmixed(job, packing, end) : packing;
}

/** Gives portions that share a container the empty ones. A whole substance moves to the end. */
function unmixed(job: Job, { substances, amounts }: Packing, end: number): Packing {
  const packing = emptyPacking(job.containers);
  const moved: number[] = [];
  let spare = job.containers - end / 2;
  let at = 0;
  const fill = (...slots: number[]): void => {
    slots.forEach((slot, side) => {
      packing.substances[at + side] = substances[slot];
      packing.amounts[at + side] = amounts[slot];
    });
    at += 2;
  };
  for (let slot = 0; slot < end; slot += 2) {
    if (amounts[slot + 1] === 0 || spare === 0) {
      fill(slot, slot + 1);
      continue;
    }
    spare--;
    if (amounts[slot] === job.amounts[substances[slot]]) moved.push(slot);
    else fill(slot);
    fill(slot + 1);
  }
  for (const slot of moved) fill(slot);
  return packing;
}
