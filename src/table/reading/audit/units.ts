// Is every unit understood, and do they all convert?
import { groupBy } from '../../../core/groupBy.js';
import { converts, familyOf, isKnownUnit, isSmallerUnit } from '../../../quantity/units.js';
import type { Cure } from '../../findings/finding.js';
import type { TableOptions } from '../../table.js';
import { mayBeIn } from '../amounts.js';
import type { Entry, Reading, Section } from '../reading.js';
import { namesNothing, wordsOf } from '../topics.js';
import { bracketsIn, garbledUnitIn } from '../unitsInText.js';
import { choose, type Observation, type RowChoice } from './observation.js';

const OFFERED_UNITS = 3;

export function* checkUnits(reading: Reading, options: TableOptions): Generator<Observation> {
  if (options.amountColumn === undefined) yield* reading.sections.flatMap(checkHeading);
  yield* checkOtherUnits(reading, options);

  // In a recipe, T is a tablespoon and t a teaspoon.
  const { units, substances } = reading;
  const isSmallScale = units.has('T') || isSmallerUnit(reading.unit, 'kg');
  for (const { row, cell, unit } of isSmallScale ? substances : []) {
    if (unit !== 't' && unit !== 'T') continue;
    yield { kind: 'tonnesOrSpoons', rank: 'warning', row, column: row.cells.indexOf(cell) };
  }
}

/** A garbled "?L" is surely some unit, but "(Msl)" may be none at all. */
function checkHeading(section: Section): Observation[] {
  const { header, substances } = section;
  const { amount } = section.roles;
  const garbled = garbledUnitIn(amount?.heading ?? '');
  const unit = garbled ?? bracketsIn(amount?.heading ?? '').find(mayBeUnit);
  if (!unit || substances.every((entry) => entry.unit !== '' && entry.unit !== garbled)) return [];
  const cures = choose('amount', [amount!], section).map(({ options }) => ({
    options,
    confirms: true,
  }));
  const rank = garbled ? 'doubt' : 'warning';
  return [{ kind: 'unknownUnit', unit, rank, row: header[0], column: amount!.index, cures }];
}

/** "(hogsh.)" or "(0.7 L)", but not "(approx)", "(2024)", "(A)" or "(after mixing)". */
function mayBeUnit(text: string): boolean {
  const words = wordsOf(text);
  if (/^[\d.]/.test(text)) return words.length > 0 && isKnownUnit(words[0]);
  return text.length > 1 && words.length <= 2 && !namesNothing(text) && !/(ed|ing|ly)$/.test(text);
}

function* checkOtherUnits(
  { inOtherUnits }: Reading,
  { onlyUnit = '' }: TableOptions,
): Generator<Observation> {
  const units = kindsOf(inOtherUnits).flatMap(([{ unit }]) => unit || []);
  for (const { row, unit } of inOtherUnits) {
    // A row with no unit may as well be in the one that is wanted.
    yield unit === ''
      ? { kind: 'noUnitLeftOut', onlyUnit, rank: 'warning', row }
      : { kind: 'otherUnits', onlyUnit, units, rank: 'note', row };
  }
}

/** The entries whose units convert, kind by kind. The commonest kind comes first. */
function kindsOf(entries: readonly Entry[]): Entry[][] {
  const kinds = groupBy(entries, ({ unit }) => familyOf(unit));
  return [...kinds.values()].sort((one, other) => other.length - one.length);
}

export function* checkKinds({ units, substances }: Reading): Generator<Observation> {
  if (new Set([...units.keys()].map(familyOf)).size < 2) return;
  // The commonest kind is the likeliest, and the first row of the next is at fault.
  const [usual, ...rare] = kindsOf(substances.filter(({ written }) => written));
  // Litres and kilograms may each be wanted alone, but not the rows with no unit or an odd one.
  const offered = [usual, ...rare.filter(([{ unit }]) => isKnownUnit(unit))];
  const cures: Cure[] = [];
  const choices: RowChoice[] = [];
  for (const [{ unit }] of offered.slice(0, OFFERED_UNITS)) {
    const others = substances.filter((entry) => !mayBeIn(entry, unit));
    // "Pear 15" and "Pear 2O L" among litres are slips, and not another kind of stock.
    if (unit !== '' && others.some((entry) => entry.unit !== '')) {
      cures.push({ options: { onlyUnit: unit }, planned: substances.length - others.length });
    } else {
      const unlike = substances.filter((entry) => !converts(entry.unit, unit));
      choices.push({ without: unlike.map(({ row }) => row) });
    }
  }
  const [{ row, cell, unit }] = rare[0];
  yield {
    kind: 'unitsDiffer',
    unit,
    firstUnit: usual[0].unit,
    firstRow: usual[0].row.number,
    rank: 'doubt',
    row,
    column: row.cells.indexOf(cell),
    cures,
    choices,
    isOpen: true,
  };
}
