// What stands beside a name, so that a person knows which row is meant.
import { repeatsOf } from '../../core/groupBy.js';
import { clipped } from '../../messages/clipped.js';
import { formatRanges, rangesOf } from '../../table/rowList.js';
import type { Substance } from '../../table/table.js';
import { shownName } from '../names.js';

/** The heading above "row 3". */
const ROW_HEADING = 'From';
/** People are shown this much. The JSON, the CSV and the joining sheet have it all. */
const CELL_CHARACTERS = 100;
const LISTED_TEXTS = 100;

/** The rows are given by their indices in the table. */
export class ShownCells {
  /** The table's own, as harmless text, and then one for the rows' numbers if they are needed. */
  readonly headings: readonly string[];
  private readonly ownHeadings: readonly string[];
  /** The rows that only their numbers tell from a namesake. */
  private readonly alike: ReadonlySet<number>;

  constructor(
    private readonly rows: readonly Substance[],
    namesakes: readonly (readonly number[])[],
  ) {
    const headings = new Set<string>();
    for (const { shown } of rows) {
      for (const heading in shown) headings.add(heading);
    }
    this.ownHeadings = [...headings];
    const looksOf = (index: number): string => this.ownCells([index]).join('\t');
    const alike = namesakes.flatMap((indices) => repeatsOf(indices, looksOf).flat());
    this.alike = new Set(alike.filter((index) => rows[index].row !== undefined));
    this.headings = [
      ...this.ownHeadings.map(forPeople),
      ...(this.alike.size > 0 ? [ROW_HEADING] : []),
    ];
  }

  /** A harmless line for each of the headings. */
  of(indices: readonly number[]): string[] {
    const cells = this.ownCells(indices);
    if (this.alike.size === 0) return cells;
    if (!indices.some((index) => this.alike.has(index))) return [...cells, ''];
    return [
      ...cells,
      describeRows(
        indices.map((index) => rowNumber(this.rows, index)),
        LISTED_TEXTS,
      ),
    ];
  }

  /** Where one of the table's own headings stands among `headings`. */
  placeOf(heading: string): number {
    return this.ownHeadings.indexOf(heading);
  }

  /** By heading, and in full. */
  recordOf(indices: readonly number[]): Record<string, string> {
    const headings = new Set(indices.flatMap((index) => Object.keys(this.rows[index].shown ?? {})));
    return Object.fromEntries(
      [...headings].map((heading) => [heading, this.textOf(indices, heading)]),
    );
  }

  /** Under one heading, and in full. */
  textOf(indices: readonly number[], heading: string): string {
    return this.textsOf(indices, heading).join(', ');
  }

  private ownCells(indices: readonly number[]): string[] {
    return this.ownHeadings.map((heading) =>
      listUpTo(this.textsOf(indices, heading).map(forPeople), LISTED_TEXTS),
    );
  }

  /** The different texts that are not blank. */
  private textsOf(indices: readonly number[], heading: string): string[] {
    const texts = indices.map((index) => shownCell(this.rows[index], heading));
    const different = texts.length > 1 ? [...new Set(texts)] : texts;
    return different.filter((text) => text !== '');
  }
}

/** Its cell under a heading, or ''. */
export function shownCell({ shown }: Substance, heading: string): string {
  return shown && Object.hasOwn(shown, heading) ? String(shown[heading] ?? '') : '';
}

/** A table that a program made may have no rows, and its substances then count from 1. */
export function rowNumber(rows: readonly Substance[], index: number): number {
  return rows[index].row ?? index + 1;
}

/** "row 4" or "rows 2-4, 7". */
export function describeRows(numbers: readonly number[], most = Infinity): string {
  const ranges = rangesOf(numbers.map((number) => ({ number })));
  const listed = listUpTo(
    ranges.map((range) => formatRanges([range])),
    most,
  );
  return `${numbers.length === 1 ? 'row' : 'rows'} ${listed}`;
}

function listUpTo(texts: readonly string[], most: number): string {
  return texts.length > most ? `${texts.slice(0, most).join(', ')} and more` : texts.join(', ');
}

function forPeople(text: string): string {
  return shownName(clipped(text, CELL_CHARACTERS));
}
