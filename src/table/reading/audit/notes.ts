// What else is worth knowing about a reading that has no doubts.
import { finestPlaces, inUnits, showAmount } from '../../../quantity/decimal.js';
import { isBlank } from '../../cells/cell.js';
import { cellAt } from '../../cells/grid.js';
import type { Finding } from '../../findings/finding.js';
import { hasMixedUnits } from '../amounts.js';
import { nameOfColumn } from '../columns.js';
import { headsAmounts } from '../headings.js';
import type { Reading, Section } from '../reading.js';
import type { Observation } from './observation.js';

export type Summary = Finding & { kind: 'summary' };

/** What was read, and from where. */
export function summaryOf({ grid, substances, unit, sections }: Reading): Summary {
  const values = substances.map(({ value }) => value!);
  const places = finestPlaces(values);
  const total = values.reduce((sum, value) => sum + inUnits(value, places), 0n);
  // Whoever typed a name and an amount on each line knows of no columns.
  const isTyped = grid.pattern && substances.every(({ row }) => row.cut);
  return {
    kind: 'summary',
    total: showAmount(total, { places, unit }),
    sections: (isTyped ? [] : sections).map(({ roles, classes, shown }) => ({
      name: roles.name && nameOfColumn(roles.name),
      amount: nameOfColumn(roles.amount!),
      count: roles.count && nameOfColumn(roles.count),
      classes: [...new Set(classes)].flatMap((column) => (column ? nameOfColumn(column) : [])),
      shown: shown.map(nameOfColumn),
    })),
    rank: 'note',
    cells: substances.map(({ row, name }) => ({ number: row.number, name })),
    cures: [],
  };
}

export function* notesOn(reading: Reading): Generator<Observation> {
  const rank = 'note';
  for (const section of reading.sections) yield* notesOnSection(section);
  if (hasMixedUnits(reading)) yield { kind: 'converted', units: [...reading.units.keys()], rank };

  for (const { row, cell, written, unit, isRounded } of reading.substances) {
    if (isRounded) {
      const amount = showAmount(written!.digits, { ...written!, unit });
      yield { kind: 'rounded', amount, isAsShown: !!cell.stored, rank, row };
    }
    if (written!.digits === 0n) yield { kind: 'zero', rank, row };
    if (row.cells.some(({ text }) => text.includes('\n'))) {
      yield { kind: 'severalLines', rank, row };
    }
  }
}

function* notesOnSection(section: Section): Generator<Observation> {
  const { header, columns, roles, candidates, substances, blankCount } = section;
  const rank = 'note';
  const { count } = roles;
  if (blankCount && count) {
    const blanks = substances.filter(({ row }) => isBlank(cellAt(row, count.index)));
    for (const { row } of blanks) yield { kind: 'countTaken', count: blankCount, rank, row };
  }
  const names = candidates.name.filter((column) => column !== roles.name);
  if (names.length > 0) yield { kind: 'rivalNames', columns: names.map(nameOfColumn), rank };

  const isPlain = header.length === 1 && columns.some(({ heading }) => headsAmounts(heading));
  for (const headerRow of isPlain ? [] : header) {
    yield { kind: 'guessedHeader', rank, row: headerRow };
  }
}
