/** The statement's bounds: 1 ≤ n ≤ 10^6, 1 ≤ k, a_i ≤ 10^12, and 4 s. */
export const TASK_MAX_COUNT = 1_000_000;
export const TASK_MAX_AMOUNT = 1_000_000_000_000;
export const TASK_SECONDS = 4;

export const MAX_SEED = 2 ** 32 - 1;

/** How many tests `stress` runs: enough for every shape in every grade but the last. */
export const DEFAULT_RUNS = 100;
