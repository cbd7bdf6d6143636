import { type Impossible, impossible } from './impossible.js';
import type { Batch } from './sweep.js';
import { sweepWhole, volumeDecides, volumeFits, type Weighed } from './volume.js';

/** A packing that exists, and that the sweep will make as its batches are read, once. */
export interface Found {
  readonly status: 'packed';
  readonly containers: number;
  readonly batches: Iterable<Batch>;
}

/** The search found neither a packing nor a proof that there is none. */
export interface Undecided {
  readonly status: 'undecided';
  /** The fewest containers for which a packing was found. */
  readonly best: number;
  /** No packing has fewer containers than this. */
  readonly lowerBound: number;
}

export type Outcome = Found | Impossible | Undecided;

/** The outcome if the total alone decides it, and undefined if it takes a search. O(1). */
export function decideByVolume(instance: Weighed, containers: number): Outcome | undefined {
  if (!volumeFits(instance, containers)) return impossible(instance, containers);
  if (!volumeDecides(instance, containers)) return undefined;
  return { status: 'packed', containers, batches: sweepWhole(instance, containers) };
}
