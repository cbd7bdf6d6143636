/** The statement's bounds: 1 ≤ n ≤ 10^6, 1 ≤ k, a_i ≤ 10^12, 4 s and 256 MB. */
export const TASK_MAX_COUNT = 1_000_000;
export const TASK_MAX_AMOUNT = 1_000_000_000_000;
export const TASK_SECONDS = 4;
export const TASK_MEMORY_MIB = 256;

export const MAX_SEED = 2 ** 32 - 1;
