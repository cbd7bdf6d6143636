// The rows that the user has ticked or unticked. A tick belongs to a line and not to its place, so
// it follows when the list is sorted or the line's amount is edited, and passes to no other line.
import { groupBy } from '../../core/groupBy.js';

/** A row of the table. */
export interface Line {
  readonly number: number;
  /** All that it says. */
  readonly content: string;
  /** What it says besides its numbers and units. */
  readonly name: string;
}

/** A line as it was last seen. One that is left to the guess is kept if a namesake has a tick. */
export interface Tick {
  readonly name: string;
  readonly content: string;
  readonly isTicked?: boolean;
}

/** The ticks for these lines, given by their numbers. */
export function ticksFor(lines: readonly Line[], byNumber: ReadonlyMap<number, boolean>): Tick[] {
  const names = new Set(lines.filter(({ number }) => byNumber.has(number)).map(({ name }) => name));
  return lines
    .filter(({ name }) => names.has(name))
    .map(({ number, name, content }) => ({ name, content, isTicked: byNumber.get(number) }));
}

/** The ticks that still have their lines, by the numbers that those have now. O(lines + ticks). */
export function findTicks(ticks: readonly Tick[], lines: readonly Line[]): Map<number, boolean> {
  const byNumber = new Map<number, boolean>();
  if (ticks.length === 0) return byNumber;
  const linesByName = groupBy(lines, ({ name }) => name);
  for (const [name, namesakes] of groupBy(ticks, (tick) => tick.name)) {
    for (const [{ isTicked }, { number }] of pairUp(namesakes, linesByName.get(name) ?? [])) {
      if (isTicked !== undefined) byNumber.set(number, isTicked);
    }
  }
  return byNumber;
}

/** Finds each of the lines of one name again. */
function pairUp(ticks: readonly Tick[], lines: readonly Line[]): [Tick, Line][] {
  const linesByContent = groupBy(lines, ({ content }) => content);
  const pairs: [Tick, Line][] = [];
  const gone: Tick[] = [];
  for (const [content, copies] of groupBy(ticks, (tick) => tick.content)) {
    const found = linesByContent.get(content) ?? [];
    for (const [copy, tick] of copies.entries()) {
      // If one of two equal lines is gone, nothing shows which.
      if (found.length < copies.length) gone.push(tick);
      else pairs.push([tick, found[copy]]);
    }
  }
  // One line is gone and one is new, so its amount was edited.
  const paired = new Set(pairs.map(([, line]) => line));
  const fresh = lines.filter((line) => !paired.has(line));
  return gone.length === 1 && fresh.length === 1 ? [...pairs, [gone[0], fresh[0]]] : pairs;
}
