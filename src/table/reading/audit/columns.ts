// Is only one column fit to be the amount, and do the names tell the rows apart?
import { isBlank, isQuantity } from '../../cells/cell.js';
import { firstText, type Row } from '../../cells/grid.js';
import type { Cure } from '../../findings/finding.js';
import type { TableOptions } from '../../table.js';
import { nameOfColumn } from '../columns.js';
import { HEADER_ROWS } from '../header.js';
import { headsAmounts } from '../headings.js';
import type { Reading, Section } from '../reading.js';
import { namesNothing } from '../topics.js';
import { choose, type Observation } from './observation.js';
import { checkOtherNumbers, checkRemarks, packsInDoubt, sizeAlone } from './otherNumbers.js';

export const DECIMAL_COMMA: Cure = {
  options: { decimal: ',' },
  outcome: 'the comma is in the amount',
};

export function* checkColumns(
  section: Section,
  reading: Reading,
  options: TableOptions,
): Generator<Observation> {
  const { grid, inOtherUnits } = reading;
  const { header, rows, columns, roles, candidates, packs, substances } = section;
  const { amount } = roles;
  const place = { row: header[0] ?? rows[0], column: amount?.index };
  const doubt = { ...place, rank: 'doubt' } as const;
  const isGuessed = amount && options.amountColumn === undefined;

  if (isGuessed && isSideways(section)) {
    yield { ...doubt, kind: 'sideways', column: undefined };
  } else if (rows.length === 0 || (amount && substances.length + inOtherUnits.length === 0)) {
    yield { ...doubt, kind: 'noSubstances', column: undefined };
  } else if (!amount) {
    const numeric = columns.filter((column) => column.isNumeric && column !== roles.count);
    yield { ...doubt, kind: 'noAmounts', cures: choose('amount', numeric, section) };
  } else if (isGuessed && packs) {
    yield { ...place, ...packsInDoubt(packs, section) };
  } else if (candidates.amount.length > 1) {
    // "a,1,5" may be 1.5 of a.
    const mayBeCut = grid.separator === ',' && header.length === 0 && columns.length <= 3;
    const cures = [
      ...choose('amount', candidates.amount, section),
      ...(mayBeCut && !options.decimal ? [DECIMAL_COMMA] : []),
    ];
    yield { ...doubt, kind: 'rivalAmounts', columns: candidates.amount.map(nameOfColumn), cures };
  } else if (isGuessed) {
    yield* checkOtherNumbers(section, amount).map((seen) => ({ ...place, ...seen }));
    yield* checkRemarks(section, amount);
  } else if (packs?.isSure && packs.size === amount) {
    yield { ...place, ...sizeAlone(packs, section, reading, options) };
  }

  const [, count] = /^(\d+) \d+$/.exec(rows[0]?.cells[0].text ?? '') ?? [];
  if (!grid.separator && header.length === 0 && Number(count) === rows.length - 1) {
    yield { kind: 'judgeInput', rank: 'doubt', row: rows[0] };
  }
}

/** "Wine, Red, White / Litres, 140, 85", or the same with no first column. */
function isSideways({ header, columns, rows, remarks, roles, candidates }: Section): boolean {
  if (header.length === 0 || columns.some(({ heading }) => headsAmounts(heading))) return false;
  if (!roles.name) return rows.length === 1 && candidates.amount.length > 1;
  return [...rows.slice(0, HEADER_ROWS), ...remarks].some((row) => {
    const label = firstText(row);
    return row.cells.filter(isQuantity).length > 1 && headsAmounts(label) && namesNothing(label);
  });
}

/** An unquoted separator in a name or an amount would cut it short. A note at the end does not. */
export function* checkWidths(
  { header, rows, substances, roles, classes }: Section,
  { grid }: Reading,
): Generator<Observation> {
  const { separator } = grid;
  if (!separator || substances.length === 0) return;
  // A line of one cell, such as "Stock list", says nothing of the width.
  const isWide = ({ cells }: Row): boolean => cells.length > 1;
  const [upper = rows.find(isWide) ?? rows[0], lower = upper] = header.filter(isWide);
  const width = Math.max(upper.cells.length, lower.cells.length);
  const amount = roles.amount!.index;
  const isAmountLast = [roles.name, ...classes].every((column) => !column || column.index < amount);
  for (const row of rows) {
    const extra = row.cells.findLastIndex((cell) => !isBlank(cell)) + 1 - width;
    if (extra <= 0) continue;
    const pushedOn = row.cells.slice(amount + 1, amount + 1 + extra);
    if (isAmountLast && !pushedOn.some(({ text }) => /^\d/.test(text))) continue;
    yield {
      kind: 'tooManyCells',
      firstRow: upper.number,
      separator,
      hasHeader: header.length > 0,
      rank: 'doubt',
      row,
      column: width,
      cures: separator === ',' && width === 2 ? [DECIMAL_COMMA] : [],
    };
  }
}

export function* checkNames(section: Section): Generator<Observation> {
  const { roles, substances, uniformNames } = section;
  if (!roles.name || !uniformNames) return;
  yield {
    kind: 'oneName',
    name: uniformNames.cells[0].text,
    rival: nameOfColumn(uniformNames),
    taken: nameOfColumn(roles.name),
    rank: 'warning',
    row: substances.at(0)?.row,
    column: roles.name.index,
    cures: choose('name', [roles.name, uniformNames], section),
  };
}
