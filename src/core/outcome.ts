import type { Impossible } from './impossible.js';
import type { Batch } from './sweep.js';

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
