// Was a row left out that a person might have meant? Each one is told of, in a note or a warning.
import { isBlank, isQuantity } from '../../cells/cell.js';
import { areApart, cellAt, filledCount, type Grid, type Row } from '../../cells/grid.js';
import { lacksBullet } from '../../cells/pattern.js';
import { hasKnownHeading } from '../header.js';
import type { Reading, Section } from '../reading.js';
import { isMarkedAsHeading } from '../rowKinds.js';
import { introducesFact, showsAmount } from '../rowWording.js';
import { mentions } from '../topics.js';
import type { Observation } from './observation.js';

/** `isPicked`: the user has said which rows count. */
export function* checkRowsLeftOut(reading: Reading, isPicked: boolean): Generator<Observation> {
  const { grid, sections, substances, inOtherUnits } = reading;
  if (!isPicked) {
    yield* checkTitles(sections[0]);
    for (const section of sections) yield* checkSection(section, grid);
    yield* grid.prose.filter((row) => showsAmount(row, undefined)).map(warnOfLine);
  }

  // The usual list has no such row, and a long one is spared the search.
  const headers = sections.flatMap(({ header }) => header);
  if (substances.length + headers.length === grid.rows.length + grid.prose.length) return;
  const totals = sections.flatMap((section) => section.totals.map(({ entry }) => entry));
  const explained = new Set(headers.map(({ number }) => number));
  for (const { row } of [...substances, ...inOtherUnits, ...totals]) explained.add(row.number);
  for (const row of [...grid.rows, ...grid.prose]) {
    if (!explained.has(row.number)) yield { kind: 'leftOut', rank: 'note', row };
  }
}

function* checkSection(section: Section, grid: Grid): Generator<Observation> {
  const { pattern } = grid;
  const { header, remarks, totals, substances, roles } = section;
  const column = roles.amount?.index;
  const warning = (row: Row) =>
    ({ rank: 'warning', row, column, choices: [{}, { with: [row] }] }) as const;
  if (isOddHeader(section, grid)) yield warnOfLine(header[0]);

  const counted = new Set(remarks.length > 0 ? substances.map(({ row }) => row.number) : []);
  for (const row of remarks) {
    const cell = cellAt(row, column);
    const hasBullet = !!pattern?.bullet && !lacksBullet(row.line, pattern);
    // The heading of a group may as well be a substance whose amount was forgotten.
    const isAmong = counted.has(row.number - 1) && counted.has(row.number + 1);
    const hasName = !isBlank(cellAt(row, roles.name?.index));
    const mayBeForgotten = isAmong && hasName && !isMarkedAsHeading(row, true, grid);
    // Such a row can be picked as it stands.
    const hasAmount = isQuantity(cell) && !!cell.unit === !!substances.at(0)?.cell.unit;
    const mayBeMeant = hasBullet || mayBeForgotten || showsAmount(row, pattern, column);
    if (hasAmount) yield { kind: 'amountLeftOut', ...warning(row) };
    else if (mayBeMeant) yield warnOfLine(row);
  }

  for (const { entry, isCalled, addsUp } of totals) {
    if (!addsUp) yield { kind: 'wrongTotal', ...warning(entry.row) };
    else if (!isCalled) yield { kind: 'sumLeftOut', ...warning(entry.row) };
    else yield { kind: 'total', rank: 'note', row: entry.row };
  }
}

/** The titles above a header may say anything, unless they have the shape of its substances. */
function* checkTitles({ titles, header, roles }: Section): Generator<Observation> {
  const column = roles.amount?.index;
  const likeSubstances = titles.filter((row) => {
    const name = cellAt(row, roles.name?.index).text;
    const hasName = roles.name ? name !== '' && !introducesFact(name) : filledCount(row) === 1;
    return hasName && isQuantity(cellAt(row, column));
  });
  const [first] = likeSubstances;
  // One such row with no unit is more likely a fact, such as "Freezer, 3".
  const isFact = likeSubstances.length === 1 && !cellAt(first, column).unit;
  if (!first || (isFact && areApart(first, header[0]))) return;
  yield {
    kind: 'aboveHeader',
    headerRow: header[0].number,
    rank: isFact ? 'warning' : 'doubt',
    row: first,
    column,
    choices: [{}, { with: likeSubstances }],
  };
}

/** "Lager, l9 L" and "Saft, zwei Liter" have no word of a header, and are written like their rows. */
function isOddHeader({ header: [row], roles: { amount } }: Section, { pattern }: Grid): boolean {
  if (!row || !amount || hasKnownHeading(row) || mentions(amount.heading, 'stock')) return false;
  if (amount.cells.some(({ unit }) => unit)) return showsAmount(row, pattern, amount.index);
  // A year, or the 3 of m3, is no amount.
  return /^[^([]*\d/.test(amount.heading.replace(/\d{4}|m3/g, ''));
}

function warnOfLine(row: Row): Observation {
  return { kind: 'lineLeftOut', rank: 'warning', row, choices: [{}] };
}
