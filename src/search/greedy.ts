import type { PartitionBuilder } from './partitionBuilder.js';
import { NONE } from './indexSet.js';

/**
 * Makes what groups it can of the pool, one at a time and with little waste. O(n log n).
 * Returns their leaders. The slack of the pool must be the capacity or more.
 */
export function completeGreedily(builder: PartitionBuilder): number[] {
  const leaders: number[] = [];
  for (let waste = draftGroup(builder); waste !== undefined; waste = draftGroup(builder)) {
    leaders.push(builder.close(waste));
  }
  builder.cancel();
  // What is left over must be in a group too. The last groups had the least choice, so they go.
  while (!builder.isPartition) builder.dissolve(leaders.pop()!);
  return leaders;
}

/**
 * Drafts one group: the heaviest substance if there is one, the largest slacks while no single one
 * is enough, and then the best fit. Returns the waste, or undefined if the pool runs out first.
 */
function draftGroup(builder: PartitionBuilder): number | undefined {
  const { pool, slacks } = builder;
  // The slack still missing: at most the capacity or one amount, so it is exact.
  let need = slacks.capacity;
  const heaviest = pool.next(0);
  if (heaviest !== NONE && heaviest < slacks.heavyEnd) need -= builder.take(heaviest);

  for (;;) {
    const largest = pool.previous(slacks.values.length - 1);
    if (largest < slacks.firstPositive) return undefined;
    if (slacks.values[largest] >= need) return builder.take(builder.bestFit(need)) - need;
    need -= builder.take(largest);
  }
}
