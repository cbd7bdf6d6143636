// The rows that the user has ticked or unticked. A tick goes by the name of its row, in upper or lower
// case, and waits while no row has that name.
import { groupBy, groupByEach } from '../../core/groupBy.js';
import { keyOfName } from '../../messages/names.js';
import { cellsOf, matchNamesakes, type NamedLine } from './namesakes.js';

/** A row of the list. */
export interface Line extends NamedLine {
  readonly number: number;
  /** Whether the reader takes the row for a substance when the row has no tick. */
  readonly isCounted: boolean;
}

/** What a tick says about its row. */
export interface RowChoice {
  readonly isTicked?: boolean;
}

/**
 * A row as it was last seen, with the choice about it. The namesakes of a chosen row are stored too,
 * with no choice, so that the choice cannot pass to them.
 */
export type Tick = NamedLine & RowChoice;

export interface FoundTicks {
  /** The choices whose rows are in the list, by the numbers that the rows have now. */
  readonly byNumber: ReadonlyMap<number, RowChoice>;
  readonly waiting: readonly Tick[];
}

/** O(cells + ticks). */
export function findTicks(ticks: readonly Tick[], lines: readonly Line[]): FoundTicks {
  const byNumber = new Map<number, RowChoice>();
  if (ticks.length === 0) return { byNumber, waiting: [] };
  const linesByName = groupBy(lines, nameKeyOf);
  const renamed = withPresentNames(ticks, lines, linesByName);
  const waiting: Tick[][] = [];
  for (const [name, namesakes] of groupBy(renamed, nameKeyOf)) {
    const matches = matchNamesakes(namesakes, linesByName.get(name) ?? [], areAllAlike(namesakes));
    for (const [line, tick] of matches) {
      if (hasChoice(tick)) byNumber.set(line.number, { isTicked: tick.isTicked });
    }
    const found = new Set(matches.values());
    const chosen = namesakes.filter(hasChoice);
    const missing = chosen.filter((tick) => !found.has(tick));
    // `ticksFor` stores the other namesakes only beside a chosen row that is there.
    if (missing.length > 0) waiting.push(missing.length < chosen.length ? missing : namesakes);
  }
  return { byNumber, waiting: waiting.flat() };
}

/** The ticks to store: the chosen rows and their namesakes as they are now, and the ticks that wait. */
export function ticksFor(lines: readonly Line[], { byNumber, waiting }: FoundTicks): Tick[] {
  const chosen = lines.filter(({ number }) => hasChoice(byNumber.get(number)));
  const names = new Set(chosen.map(nameKeyOf));
  const namesakes = names.size === 0 ? [] : lines.filter((line) => names.has(nameKeyOf(line)));
  return [
    ...namesakes.map(({ number, name, content }) => ({ name, content, ...byNumber.get(number) })),
    ...waiting,
  ];
}

function hasChoice(choice: RowChoice | undefined): boolean {
  return choice?.isTicked !== undefined;
}

function nameKeyOf({ name }: NamedLine): string {
  return keyOfName(name).toLowerCase();
}

/** Whether the choice is about the name as such, because every row of the name had that choice. */
function areAllAlike(namesakes: readonly Tick[]): boolean {
  const [{ name, isTicked }] = namesakes;
  return name !== '' && namesakes.every((tick) => tick.isTicked === isTicked);
}

/**
 * The names may now come from another column, which the user has picked or added. A row that still
 * has all the cells of a tick is the same row, so the tick takes the row's new name.
 */
function withPresentNames(
  ticks: readonly Tick[],
  lines: readonly Line[],
  linesByName: ReadonlyMap<string, readonly Line[]>,
): Tick[] {
  const byContent = new Map(lines.map((line) => [line.content, line]));
  const isLost = (tick: Tick): boolean => !linesByName.has(nameKeyOf(tick));
  const lostNames = new Set(ticks.filter(isLost).map(({ name }) => name));
  const byLostName = groupByEach(lostNames.size > 0 ? lines : [], (line) =>
    cellsOf(line).filter((cell) => lostNames.has(cell)),
  );
  const findWidened = (tick: Tick): Line | undefined => {
    const holders = byLostName.get(tick.name) ?? [];
    if (holders.length !== 1) return undefined;
    const cells = new Set(cellsOf(holders[0]));
    return cellsOf(tick).every((cell) => cells.has(cell)) ? holders[0] : undefined;
  };
  return ticks.map((tick) => {
    const line = byContent.get(tick.content) ?? findWidened(tick);
    return line ? { ...tick, name: line.name } : tick;
  });
}
