// Sets of up to 32 members, held as the bits of a number.

export function lowestBit(set: number): number {
  return highestBit(set & -set);
}

export function highestBit(set: number): number {
  return 31 - Math.clz32(set);
}

/** Taken again and again from `set` itself, this goes through all its subsets, down to 0. */
export function nextSmallerSubset(subset: number, set: number): number {
  return (subset - 1) & set;
}
