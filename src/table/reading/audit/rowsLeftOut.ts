// Was a row left out that a person might have meant? Each one is told of, in a note or a warning.
import { isBlank, isQuantity } from '../../cells/cell.js';
import { areApart, cellAt, filledCount, type Row, textOfRow } from '../../cells/grid.js';
import { withoutDates } from '../dates.js';
import { hasKnownHeading } from '../header.js';
import { introducesFact } from '../headings.js';
import type { Reading, Section } from '../reading.js';
import type { Observation } from './observation.js';

/** `isPicked`: the user has said which rows count. */
export function* checkRowsLeftOut(reading: Reading, isPicked: boolean): Generator<Observation> {
  const { grid, sections, substances } = reading;
  const headers = sections.flatMap(({ header }) => header);
  for (const row of grid.prose) {
    yield hasDigit(row) && !isPicked ? warnOfLine(row) : { kind: 'remark', rank: 'note', row };
  }
  if (!isPicked) yield* sections.flatMap(checkHeader);
  if (substances.length + headers.length === grid.rows.length) return;

  const counted = new Set(substances.map(({ row }) => row.number));
  const observations = isPicked
    ? grid.rows.map((row): Observation => ({ kind: 'notPicked', rank: 'note', row }))
    : [
        ...checkTitles(sections[0]),
        ...sections.flatMap((section) => [...checkSection(section, counted)]),
      ];
  const headed = new Set(headers.map(({ number }) => number));
  yield* observations.filter(({ row }) => !counted.has(row!.number) && !headed.has(row!.number));
}

function* checkSection(section: Section, counted: ReadonlySet<number>): Generator<Observation> {
  const { rows, remarks, totals, roles, defaultUnit } = section;
  const column = roles.amount?.index;
  for (const { row, isHeading } of remarks) {
    const touches = counted.has(row.number - 1) || counted.has(row.number + 1);
    const isExplained = isHeading || (row === defaultUnit.row && filledCount(row) === 1);
    if (hasUsableAmount(row, section)) yield warnOfAmount('amountLeftOut', row, column);
    else if (hasDigit(row) || (touches && !isExplained)) yield warnOfLine(row);
    else yield { kind: 'remark', rank: 'note', row };
  }

  for (const { entry, isCalled, addsUp } of totals) {
    const { row } = entry;
    if (isCalled && addsUp) yield { kind: 'total', rank: 'note', row };
    else yield warnOfAmount(addsUp ? 'sumLeftOut' : 'wrongTotalLeftOut', row, column);
  }

  // A form's spare rows have only their numbers, but a row that slid sideways has words too.
  const totalRows = new Set(totals.map(({ entry }) => entry.row));
  for (const row of rows) {
    if (counted.has(row.number) || totalRows.has(row)) continue;
    const isTelling = hasDigit(row) && /\p{L}{3}/u.test(textOfRow(row));
    yield isTelling ? warnOfLine(row) : { kind: 'besideTable', rank: 'note', row };
  }
}

/** Whether it could be picked as it stands: its amount is a number, with a unit if the others have one. */
function hasUsableAmount(row: Row, { roles }: Section): boolean {
  const cell = cellAt(row, roles.amount?.index);
  return isQuantity(cell) && !!cell.unit === !!roles.amount?.cells[0]?.unit;
}

/** The titles above a header may say anything, unless they have the shape of its substances. */
function* checkTitles({ titles, header, roles, rows }: Section): Generator<Observation> {
  const column = roles.amount?.index;
  const likeSubstances = titles.filter((row) => {
    const name = cellAt(row, roles.name?.index).text;
    const hasName = roles.name ? name !== '' && !introducesFact(name) : filledCount(row) === 1;
    return hasName && isQuantity(cellAt(row, column));
  });
  const [first] = likeSubstances;
  // One such row with no unit is more likely a fact, such as "Freezer, 3".
  const isFact = likeSubstances.length === 1 && !cellAt(first, column).unit;
  if (first && !(isFact && areApart(first, header[0]))) {
    yield {
      kind: 'aboveHeader',
      headerRow: header[0].number,
      rank: isFact ? 'warning' : 'doubt',
      row: first,
      column,
      choices: [{}, { with: likeSubstances }, { with: likeSubstances, without: rows }],
    };
  }
  for (const row of titles) yield { kind: 'title', rank: 'note', row };
}

/**
 * "Lager, l9 L" and "Saft, zwei Liter" have no word of a header, and are written like their rows.
 * Nor is one cell a header for two.
 */
function checkHeader({ header: [row], rows, roles: { amount } }: Section): Observation[] {
  if (!row || !amount || hasKnownHeading(row) || isBlank(cellAt(row, amount.index))) return [];
  const outsideBrackets = amount.heading.split(/[([]/)[0];
  const repeatsUnit = amount.unit !== '' && amount.cells.some(({ unit }) => unit);
  // A year, or the 3 of m3, is no amount.
  const hasNumber = /\d/.test(outsideBrackets.replace(/\d{4}|m3/g, ''));
  const isAlone = filledCount(row) === 1 && rows.length > 0 && filledCount(rows[0]) > 1;
  const isOdd = hasNumber || repeatsUnit || (isAlone && !areApart(row, rows[0]));
  return isOdd ? [{ kind: 'oddHeader', rank: 'warning', row, choices: [{}] }] : [];
}

function warnOfLine(row: Row): Observation {
  return { kind: 'lineLeftOut', rank: 'warning', row, choices: [{}] };
}

function warnOfAmount(
  kind: 'amountLeftOut' | 'sumLeftOut' | 'wrongTotalLeftOut',
  row: Row,
  column: number | undefined,
): Observation {
  return { kind, rank: 'warning', row, column, choices: [{}, { with: [row] }] };
}

/** The digits of a date are no amount. */
function hasDigit(row: Row): boolean {
  return /\p{N}/u.test(withoutDates(textOfRow(row)));
}
