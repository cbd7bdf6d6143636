import { typeName } from '../core/arguments.js';

/** Where a search stands, in containers. */
export interface Progress {
  /** The fewest containers for which a packing has been found. */
  readonly best: number;
  /** No packing has fewer containers than this. */
  readonly lowerBound: number;
  /** While a plan's capacity is sought: the same two figures for the capacity, such as "2.5 L". */
  readonly capacityRange?: { readonly best: string; readonly lowerBound: string };
}

export interface SearchOptions {
  /** Search for this long. Without it, the search counts its steps, and so gives the same result everywhere. */
  readonly timeLimitSeconds?: number;
  /** Called many times a second while the search goes on. */
  readonly onProgress?: (progress: Progress) => void;
}

/** Checks the options of a search. */
export function requireSearchOptions({
  timeLimitSeconds,
  onProgress,
}: SearchOptions): SearchOptions {
  if (timeLimitSeconds !== undefined) {
    if (typeof timeLimitSeconds !== 'number') {
      throw new TypeError(`timeLimitSeconds must be a number, got ${typeName(timeLimitSeconds)}`);
    }
    if (!Number.isFinite(timeLimitSeconds) || timeLimitSeconds < 0) {
      throw new RangeError(
        `timeLimitSeconds must be finite and 0 or more, got ${timeLimitSeconds}`,
      );
    }
  }
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw new TypeError(`onProgress must be a function, got ${typeName(onProgress)}`);
  }
  return { timeLimitSeconds, onProgress };
}
