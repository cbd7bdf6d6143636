import { requireContainers, requireInstance } from '../core/arguments.js';
import { decide, InstanceSearch } from './instanceSearch.js';
import { SearchDriver } from './search.js';
import { requireSearchOptions, type SearchOptions } from './options.js';
import type { Impossible } from '../core/impossible.js';
import type { Instance } from '../core/instance.js';
import type { Undecided } from '../core/outcome.js';
import { collect, type Packing } from '../core/packing.js';
import { weigh } from '../core/volume.js';

export interface PackOptions extends Instance, SearchOptions {
  /** How many containers there are, up to 50,000,000. By default, one for each amount. */
  readonly containers?: number;
}

export interface Packed {
  readonly status: 'packed';
  readonly packing: Packing;
}

export type PackResult = Packed | Impossible | Undecided;

export interface Fewest extends Packed {
  /** No packing has fewer containers than this. */
  readonly lowerBound: number;
  /** Whether the packing meets the bound, and so is proven to be the fewest. */
  readonly optimal: boolean;
}

/**
 * Splits the substances over exactly `containers` containers, at most two portions to each.
 *
 * With n amounts above 0 and n − 1 or more containers, this takes linear time and is never
 * undecided. With fewer, the problem is NP-hard: it takes O(n log n) and a bounded search.
 *
 * @throws TypeError or RangeError that names the argument at fault.
 */
export function pack(options: PackOptions): PackResult {
  const instance = weigh(requireInstance(options));
  const containers = requireContainers(options.containers, instance);
  const outcome = decide(instance, containers, requireSearchOptions(options));
  if (outcome.status !== 'packed') return outcome;
  return { status: 'packed', packing: collect(outcome.batches, containers) };
}

/**
 * Splits the substances over as few containers as a bounded search finds, and proves a lower bound.
 * Up to 20 amounts above 0, the two always meet. O(n log n + containers), and the search.
 *
 * @throws TypeError or RangeError that names the argument at fault, and a RangeError if the amounts
 * need more than 50,000,000 containers.
 */
export function packFewest(options: Instance & SearchOptions): Fewest {
  const instance = weigh(requireInstance(options));
  const driver = new SearchDriver(requireSearchOptions(options));
  const search = new InstanceSearch(instance);
  driver.run(search);
  const { containers, batches } = search.packBest();
  const { lowerBound } = search;
  const packing = collect(batches, containers);
  return { status: 'packed', packing, lowerBound, optimal: containers === lowerBound };
}
