// AssemblyScript, compiled by scripts/buildKernel.js. It allocates nothing: kernel.ts lays out its
// memory.
export { cursor, lines, pourLines, readAmounts } from './scan';
export { highSum, lowSum, present, setInstance, startSweep, weigh, writeContainers } from './sweep';
