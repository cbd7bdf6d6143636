// Fewer portions means more parts. docs/algorithm.md has the argument.
import { emptyPacking, type Packing } from '../../core/packing.js';
import { cutParts } from './splitComponents.js';
import { EXACT_PARTS_LIMIT, partExactly } from './exactComponents.js';
import { type Job, Load, type Members } from './load.js';
import { pour } from './packComponent.js';

export interface Arranged {
  /** The empty containers, if any, come last. */
  readonly packing: Packing;
  /** No packing into as many containers has fewer portions than this. */
  readonly leastPortions: number;
}

/**
 * Packs with few portions, and shares no container while another is empty. `start` is any way to
 * part the substances above 0 that fits. O(n log n + containers), and a fixed amount of work.
 */
export function arrange(job: Job, start: readonly Members[]): Arranged {
  const substances: number[] = [];
  let alone = 0;
  job.amounts.forEach((amount, substance) => {
    if (amount > 0) substances.push(substance);
    alone += Math.ceil(amount / job.capacity);
  });
  if (alone <= job.containers) {
    const singles = substances.map((substance) => [substance]);
    return { packing: pourAll(job, singles), leastPortions: alone };
  }
  if (substances.length > EXACT_PARTS_LIMIT) {
    return { packing: pourAll(job, cutParts(job, substances, start, alone)), leastPortions: alone };
  }
  const best = partExactly({ ...job, keepsWhole: false }, substances);
  const packing = pourAll(job, job.keepsWhole ? partExactly(job, substances) : best);
  return { packing, leastPortions: substances.length + job.containers - best.length };
}

/** Class by class, and within one in the order of the parts. */
function pourAll(job: Job, parts: Members[]): Packing {
  if (job.classOf.some(Boolean)) parts.sort((a, b) => job.classOf[a[0]] - job.classOf[b[0]]);
  const packing = emptyPacking(job.containers);
  const load = new Load(job);
  let end = 0;
  for (const members of parts) {
    const { substances, amounts } = pour(job, members, load.clear().addAll(members).containers);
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
  let [spare, at] = [job.containers - end / 2, 0];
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
