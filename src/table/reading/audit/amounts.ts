// Can every amount be read, and could a mark stand between thousands?
import {
  bothReadings,
  type DecimalMark,
  isBareFraction,
  parseNumeral,
} from '../../../quantity/numeral.js';
import { isSameUnit, plainUnit } from '../../../quantity/units.js';
import { shownText } from '../../cells/cell.js';
import { cellAt } from '../../cells/grid.js';
import type { Fact } from '../../findings/facts.js';
import type { Cure } from '../../findings/finding.js';
import { MAX_NAME_LENGTH } from '../../limits.js';
import type { TableOptions } from '../../table.js';
import { hasTwoValues, markIn } from '../amounts.js';
import { withoutDates } from '../dates.js';
import { columnsInUse, type Entry, type Reading, type Section } from '../reading.js';
import { showsAmount } from '../rowWording.js';
import type { Observation } from './observation.js';

const BLANK_COUNTS: readonly Cure[] = [
  { options: { blankCount: 'one' }, outcome: 'one pack' },
  { options: { blankCount: 'zero' }, outcome: 'no pack' },
];

export function* checkAmounts(
  section: Section,
  reading: Reading,
  options: TableOptions,
): Generator<Observation> {
  const { substances, roles } = section;
  const textColumns = columnsInUse(section).filter(({ role }) => role !== 'amount');
  const witness =
    options.decimal || !reading.mark
      ? undefined
      : reading.substances.find(({ cell }) => markIn(cell));
  for (const entry of substances) {
    const { row, cell } = entry;
    if (entry.lacksCount) {
      const column = roles.count!.index;
      const text = shownText(cellAt(row, column));
      const choices = /\d/.test(text) ? undefined : [{ without: [row] }];
      const cures = text === '' ? BLANK_COUNTS : [];
      const kind = text === '' ? 'blankCount' : 'notCount';
      yield { kind, name: entry.name, text, cures, choices, rank: 'doubt', row, column };
    } else if (!entry.written) {
      const fact = whyUnreadable(entry, reading.mark, witness?.row.number);
      const cures = fact.kind === 'twoValues' ? markCures(cell.text, '.') : [];
      // A row that shows some amount is meant, so it is no cure to leave it out.
      const isMeant =
        !!cell.stored ||
        /\d/.test(withoutDates(cell.text)) ||
        (!!row.line && showsAmount(row, reading.grid.pattern));
      const choices = isMeant ? undefined : [{ without: [row] }];
      yield { ...fact, cures, choices, rank: 'doubt', row, column: roles.amount?.index };
    }
    const beside = plainUnit(cellAt(row, roles.unit?.index).text);
    if (cell.unit && beside !== '' && !isSameUnit(cell.unit, beside)) {
      const column = roles.unit?.index;
      yield { kind: 'twoUnits', unit: cell.unit, beside, rank: 'doubt', row, column };
    }
    for (const { role, column: textColumn } of textColumns) {
      const column = textColumn.index;
      const { text, stored } = cellAt(row, column);
      if (stored?.fault) yield { kind: stored.fault, rank: 'doubt', row, column };
      if (text.length > MAX_NAME_LENGTH) {
        yield { kind: 'tooLong', role, rank: 'doubt', row, column };
      }
    }
  }
}

function whyUnreadable(
  { row, name, cell }: Entry,
  mark: DecimalMark | undefined,
  witnessRow: number | undefined,
): Fact {
  const { text, stored, isMerged } = cell;
  if (stored?.fault) return { kind: stored.fault };
  if (isMerged) return { kind: 'merged', name };
  if (text === '') return row.line ? { kind: 'noAmountInLine' } : { kind: 'blank', name };
  const numeral = parseNumeral(text);
  if (!numeral) return { kind: isBareFraction(text) ? 'dateOrDilution' : 'notNumber', name, text };
  if (numeral.isNegative) return { kind: 'negative', name, text };
  if (!mark) return { kind: 'twoValues', text, values: bothReadings(numeral) };
  return { kind: 'otherMark', text, mark, witnessRow };
}

/** "1.200", where no amount shows which mark the list has. */
export function* checkMark({ sections, guessedMark }: Reading): Generator<Observation> {
  if (!guessedMark) return;
  for (const { substances, roles } of sections) {
    for (const { row, cell } of substances.filter((entry) => hasTwoValues(entry.cell))) {
      const cures = markCures(cell.text, guessedMark);
      const [value, rival] = cures.map(({ outcome }) => outcome!);
      const fact: Fact = { kind: 'guessedMark', text: cell.text, value, rival };
      yield { ...fact, rank: 'warning', row, column: roles.amount?.index, cures };
    }
  }
}

function markCures(text: string, likeliest: DecimalMark): Cure[] {
  const [withPoint, withComma] = bothReadings(parseNumeral(text)!);
  const cures: Cure[] = [
    { options: { decimal: '.' }, outcome: withPoint, confirms: likeliest === '.' },
    { options: { decimal: ',' }, outcome: withComma, confirms: likeliest === ',' },
  ];
  return likeliest === '.' ? cures : cures.reverse();
}
