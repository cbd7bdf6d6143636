// The rows that the user has ticked or unticked. A tick goes by the name of its row, in upper or lower
// case, and waits while no row has that name.
import { groupBy } from '../../core/groupBy.js';
import { memoize } from '../../core/memoize.js';
import { keyOfName } from '../../messages/names.js';
import { matchNamesakes } from './namesakes.js';

/** A row of the list. */
export interface Line {
  readonly number: number;
  readonly name: string;
  /** All its cells, with tabs between them. */
  readonly content: string;
  /** Whether the reader takes the row for a substance when the row has no tick. */
  readonly isCounted: boolean;
  /** The list's headings in lower case, and the one that stands over the names, or ''. */
  readonly header: { readonly headings: readonly string[]; readonly ofNames: string };
}

export interface RowChoice {
  readonly isTicked?: boolean;
  /** Only in `carriedWarnings`, which follow their rows through edits just as ticks do. */
  readonly mark?: 'hidden' | 'struck out';
}

/**
 * A row as it was last seen, with the choice about it. The namesakes of a chosen row are stored too,
 * with no choice, so that the choice cannot pass to them.
 */
export interface Tick extends Pick<Line, 'name' | 'content'> {
  /** The heading that the name stood under. Formats up to 4 had none, and had more words in `name`. */
  readonly heading?: string;
  readonly choice?: RowChoice;
}

export interface FoundTicks {
  /** The choices whose rows are in the list, by the numbers that the rows have now. */
  readonly byNumber: ReadonlyMap<number, RowChoice>;
  readonly waiting: readonly Tick[];
  /** All the ticks, each with the content that its row has now, so that the next edit is a small one. */
  readonly updated: readonly Tick[];
}

/** O(cells + ticks). */
export function findTicks(ticks: readonly Tick[], lines: readonly Line[]): FoundTicks {
  const findLines = linesFinder(lines);
  const byNumber = new Map<number, RowChoice>();
  const waiting: (readonly Tick[])[] = [];
  const updated: (readonly Tick[])[] = [];
  const groups = groupBy(ticks, ({ heading, name }) => `${heading}\t${keyOf(name)}`);
  for (const namesakes of groups.values()) {
    if (!namesakes.some(({ choice }) => choice)) continue;
    const present = findLines(namesakes);
    const matches = matchNamesakes(namesakes, present);
    const found = new Set([...matches.values()].filter(({ choice }) => choice));
    if (found.size === 0) {
      waiting.push(namesakes);
      updated.push(namesakes);
      continue;
    }
    for (const [{ number }, { choice }] of matches) if (choice) byNumber.set(number, choice);
    // In the middle of an edit the reader may take other cells for the names, so a tick keeps its name.
    const [{ heading, name }] = namesakes;
    const naming = heading === undefined ? {} : { heading, name };
    const seen = present.map((line) => ({
      ...tickFor(line, matches.get(line)?.choice),
      ...naming,
    }));
    const missing = namesakes.filter((tick) => tick.choice && !found.has(tick));
    waiting.push(missing);
    updated.push(seen, missing);
  }
  return { byNumber, waiting: waiting.flat(), updated: updated.flat() };
}

/**
 * The ticks for choices about rows, which are given by their numbers, and the ticks that go on waiting.
 * A row whose choice has just been undone is given with undefined, so that no waiting tick takes it.
 */
export function ticksFor(
  lines: readonly Line[],
  byNumber: ReadonlyMap<number, RowChoice | undefined>,
  waiting: readonly Tick[],
): Tick[] {
  const chosen = lines.filter(({ number }) => byNumber.has(number));
  const names = new Set(chosen.map(({ name }) => keyOf(name)));
  const namesakes = lines.filter(({ name }) => names.has(keyOf(name)));
  return [
    ...namesakes.map((line) => tickFor(line, byNumber.get(line.number))),
    ...waiting.filter(({ name, choice }) => choice || !names.has(keyOf(name))),
  ];
}

function tickFor({ name, content, header }: Line, choice: RowChoice | undefined): Tick {
  return { name, content, heading: header.ofNames, choice };
}

/**
 * Gives the function that finds the rows for the ticks of one name. The names may now come from
 * another column, so it looks first under the ticks' own heading, and last for rows that are unchanged.
 */
function linesFinder(lines: readonly Line[]): (namesakes: readonly Tick[]) => Line[] {
  const byNameUnder = memoize((heading: string) =>
    groupBy(lines, (line) => keyOf(nameUnder(heading, line))),
  );
  let byContent: Map<string, Line[]> | undefined;
  return (namesakes) => {
    const [{ heading = '', name }] = namesakes;
    const named = byNameUnder(heading).get(keyOf(name)) ?? byNameUnder('').get(keyOf(name));
    if (named) return named;
    byContent ??= groupBy(lines, ({ content }) => content);
    const contents = new Set(namesakes.map(({ content }) => content));
    return [...contents].flatMap((content) => byContent!.get(content) ?? []);
  };
}

function nameUnder(heading: string, { name, content, header }: Line): string {
  if (heading === '' || heading === header.ofNames) return name;
  return content.split('\t')[header.headings.indexOf(heading)] ?? name;
}

function keyOf(name: string): string {
  return keyOfName(name).toLowerCase();
}
