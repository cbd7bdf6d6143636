import { divideUp } from './exactSum.js';
import { roomIn, volumeDecides, type Weighed } from './volume.js';

/** Proof that no packing exists. `JSON.stringify` prints its bigints as strings. */
export interface Impossible {
  readonly status: 'impossible';
  /**
   * `volume`: the total is over the room. `portions`: it is not, but two a container are too few.
   */
  readonly reason: 'volume' | 'portions';
  /** The sum of the amounts. */
  readonly total: bigint;
  /** Containers times capacity. */
  readonly room: bigint;
  /** By how much the total is over the room, or 0. */
  readonly shortfall: bigint;
  /** No packing has fewer containers than this. */
  readonly lowerBound: bigint;
  /** The least count that would do at this capacity. Known whenever it is n − 1 or more. */
  readonly leastContainers: bigint | undefined;
  /** The least capacity that would do for this count. Known whenever the count is n − 1 or more. */
  readonly leastCapacity: bigint | undefined;
}

/** The figures for a count of containers that is below a proven `lowerBound`. */
export function impossible(
  instance: Weighed,
  containers: number,
  lowerBound = divideUp(instance.total, instance.capacity),
): Impossible {
  const { total } = instance;
  const room = roomIn(containers, instance);
  const capacityDecides = containers > 0 && volumeDecides(instance, containers);
  const result: Impossible = {
    status: 'impossible',
    reason: total > room ? 'volume' : 'portions',
    total,
    room,
    shortfall: total > room ? total - room : 0n,
    lowerBound,
    leastContainers: volumeDecides(instance, lowerBound) ? lowerBound : undefined,
    leastCapacity: capacityDecides ? divideUp(total, containers) : undefined,
  };
  // Hidden, so that the result stays plain data. Without it JSON.stringify would throw.
  const toJSON = (): object =>
    Object.fromEntries(Object.entries(result).map(([key, value]) => [key, jsonValue(value)]));
  return Object.defineProperty(result, 'toJSON', { value: toJSON });
}

function jsonValue(value: unknown): unknown {
  return typeof value === 'bigint' ? String(value) : value;
}
