// The substances that the user keeps alone. Such a wish follows its line as a tick does, but it
// also waits while the line is gone: to lose it over a retyped amount would not be safe.
import { findTicks, type Line, type Tick, ticksFor } from './ticks.js';

/** The numbers of the rows that are kept alone. */
export function findAlone(wishes: readonly Tick[], substances: readonly Line[]): Set<number> {
  return new Set(findTicks(wishes, substances).keys());
}

/** The wishes that keep these `rows` alone, and those that are waiting for their lines. */
export function wishesFor(
  rows: ReadonlySet<number>,
  substances: readonly Line[],
  earlier: readonly Tick[],
): Tick[] {
  const touched = new Set([...rows, ...findAlone(earlier, substances)]);
  const names = new Set(
    substances.filter(({ number }) => touched.has(number)).map(({ name }) => name),
  );
  const waiting = earlier.filter(({ name }) => !names.has(name));
  return [...waiting, ...ticksFor(substances, new Map([...rows].map((row) => [row, true])))];
}
