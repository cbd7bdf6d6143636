// Is every unit understood, and do they all convert?
import { converts, isKnownUnit, isSmallerUnit } from '../../../quantity/units.js';
import type { TableOptions } from '../../table.js';
import { choiceOf } from '../columns.js';
import type { Entry, Reading, Section } from '../reading.js';
import { namesNothing, wordsOf } from '../topics.js';
import { bracketsIn, garbledUnitIn } from '../unitsInText.js';
import type { Observation } from './observation.js';

const OFFERED_UNITS = 3;

export function* checkUnits(reading: Reading, options: TableOptions): Generator<Observation> {
  if (options.amountColumn === undefined) yield* reading.sections.flatMap(checkHeading);
  yield* checkKinds(reading);

  // In a recipe, T is a tablespoon and t a teaspoon.
  const { units, substances } = reading;
  const isSmallScale = units.has('T') || isSmallerUnit(reading.unit, 'kg');
  for (const { row, cell, unit } of isSmallScale ? substances : []) {
    if (unit !== 't' && unit !== 'T') continue;
    yield { kind: 'tonnesOrSpoons', rank: 'warning', row, column: row.cells.indexOf(cell) };
  }
}

/** A garbled "?L" is surely some unit, but "(Msl)" may be none at all. */
function checkHeading({ header, columns, roles: { amount }, substances }: Section): Observation[] {
  const garbled = garbledUnitIn(amount?.heading ?? '');
  const unit = garbled ?? bracketsIn(amount?.heading ?? '').find(mayBeUnit);
  if (!unit || substances.every((entry) => entry.unit !== '' && entry.unit !== garbled)) return [];
  const cures = [{ options: { amountColumn: choiceOf(amount!, columns) }, confirms: true }];
  const rank = garbled ? 'doubt' : 'warning';
  return [{ kind: 'unknownUnit', unit, rank, row: header[0], column: amount!.index, cures }];
}

/** "(hogsh.)" or "(0.7 L)", but not "(approx)", "(2024)", "(A)" or "(after mixing)". */
function mayBeUnit(text: string): boolean {
  const words = wordsOf(text);
  if (/^[\d.]/.test(text)) return words.length > 0 && isKnownUnit(words[0]);
  return text.length > 1 && words.length <= 2 && !namesNothing(text) && !/(ed|ing|ly)$/.test(text);
}

function* checkKinds({ units, substances }: Reading): Generator<Observation> {
  // The first entry of each kind of unit, such as "L" for all the metric volumes.
  const kinds: Entry[] = [];
  const isLike = (one: Entry, other: Entry): boolean => converts(one.unit, other.unit);
  for (const entry of units.values()) {
    if (kinds.length < OFFERED_UNITS && !kinds.some((kind) => isLike(kind, entry))) {
      kinds.push(entry);
    }
  }
  if (kinds.length < 2) return;
  // The commonest kind is the likeliest, and the first row of another is at fault.
  const [usual, ...rare] = kinds
    .map((kind) => ({ kind, others: substances.filter((entry) => !isLike(entry, kind)) }))
    .sort((one, other) => one.others.length - other.others.length);
  const { row, cell, unit } = rare[0].kind;
  yield {
    kind: 'unitsDiffer',
    unit,
    firstUnit: usual.kind.unit,
    firstRow: usual.kind.row.number,
    rank: 'doubt',
    row,
    column: row.cells.indexOf(cell),
    // Litres and kilograms may each be wanted alone, but not the rows with no unit or an odd one.
    choices: [usual, ...rare.filter(({ kind }) => isKnownUnit(kind.unit))].map(({ others }) => ({
      without: others.map((entry) => entry.row),
    })),
    isOpen: true,
  };
}
