import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';

/** A whole number from `min` to `max`, both included. */
export type Random = (min: number, max: number) => number;

/** The same numbers for the same seed on every platform: it uses integers only. */
export function seeded(seed: number): Random {
  // The generator does not mix its seed, so near seeds would start alike.
  const state = [1, 2, 3, 4].map((lane) => mix(seed + Math.imul(lane, 0x9e3779b9)));
  const generator = xoroshiro128plusFromState(state);
  return (min, max) => uniformInt(generator, min, max);
}

/** The finishing step of MurmurHash3: each bit of `word` reaches every bit of the result. */
function mix(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/** Draws from 1 to `max`, each x with a chance in proportion to 1/x, and with no logarithm. */
export function logUniform(random: Random, max: number): () => number {
  const powers = [1];
  while (2 * powers.at(-1)! <= max) powers.push(2 * powers.at(-1)!);
  return () => {
    for (;;) {
      const low = powers[random(0, powers.length - 1)];
      const value = random(low, 2 * low - 1);
      if (value <= max && random(1, value) <= low) return value;
    }
  };
}

export function shuffle(random: Random, values: Float64Array): Float64Array {
  for (let index = values.length - 1; index > 0; index--) {
    const other = random(0, index);
    [values[index], values[other]] = [values[other], values[index]];
  }
  return values;
}
