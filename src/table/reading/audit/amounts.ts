// Can every amount be read, and is every unit understood?
import { bothReadings, markShownBy, parseNumeral } from '../../../quantity/numeral.js';
import { converts, isKnownUnit, isSameUnit } from '../../../quantity/units.js';
import { quoted } from '../../../messages/quoted.js';
import { cellAt, type Row } from '../../cells/grid.js';
import { MARK_NAMES } from '../../flags.js';
import { MAX_NAME_LENGTH } from '../../limits.js';
import type { TableOptions } from '../../table.js';
import { markIn } from '../amounts.js';
import { choiceOf } from '../columns.js';
import { bracketsIn, garbledUnitIn, namesNothing, wordsOf } from '../headings.js';
import type { Entry, Reading, Role, Section } from '../reading.js';
import { type Finding, quotedName } from './doubt.js';
import { HOW_TO_TYPE } from './typedLines.js';

const OFFERED_UNITS = 3;
const TEXT_ROLES: readonly Role[] = ['name', 'unit', 'class'];

export function* checkAmounts(
  section: Section,
  reading: Reading,
  options: TableOptions,
): Generator<Finding> {
  const { substances, roles } = section;
  const witness =
    options.decimal || !reading.mark
      ? undefined
      : reading.substances.find(({ cell }) => markIn(cell));
  for (const entry of substances) {
    const { row, cell } = entry;
    if (!entry.written) {
      yield {
        row: row.number,
        column: roles.amount?.index,
        ...whyUnreadable(entry, reading, witness?.row),
      };
    }
    const beside = cellAt(row, roles.unit?.index).text;
    if (cell.unit && beside !== '' && !isSameUnit(cell.unit, beside)) {
      const cause = `has both the unit ${quoted(cell.unit)} and the unit ${quoted(beside)}`;
      yield { row: row.number, column: roles.unit?.index, cause, advice: 'keep one' };
    }
    for (const role of TEXT_ROLES) {
      const column = roles[role]?.index;
      const { text, stored } = cellAt(row, column);
      if (stored?.fault) yield { row: row.number, column, ...stored.fault };
      if (text.length <= MAX_NAME_LENGTH) continue;
      const cause = `the ${role} is longer than the limit of ${MAX_NAME_LENGTH} characters`;
      yield { row: row.number, column, cause, advice: 'look for a misplaced quote' };
    }
  }
}

function whyUnreadable(entry: Entry, { mark }: Reading, witness: Row | undefined): Finding {
  const { row, name, cell } = entry;
  const { text, stored, isMerged } = cell;
  const subject = name === '' ? 'the amount' : `the amount of ${quotedName(entry)}`;
  const choices = [{ without: [row] }];
  if (stored?.fault) return stored.fault;
  if (isMerged) {
    const cause = `${subject} is merged with the row above, so it may be of both or of each`;
    return { cause, advice: 'give each row its own amount', choices };
  }
  if (text === '' && row.line) {
    return { cause: `found no amount in ${quoted(row.line.text)}`, advice: HOW_TO_TYPE, choices };
  }
  if (text === '') return { cause: `${subject} is blank`, advice: 'fill it in', choices };
  const numeral = parseNumeral(text);
  if (!numeral && /^\d+\/\d+$/.test(text)) {
    const cause = `${subject}, ${quoted(text)}, may be a date or a dilution`;
    return { cause, advice: 'write it as a decimal, or with its unit', choices };
  }
  if (!numeral || numeral.isNegative) {
    const cause = `${subject}, ${quoted(text)}, ${numeral ? 'is negative' : 'is not a number'}`;
    return { cause, advice: 'correct it', choices };
  }
  if (!mark) {
    const [point, comma] = bothReadings(numeral).split(' or ');
    return {
      cause: `${quoted(text)} could be ${point} or ${comma}`,
      cures: [
        { options: { decimal: '.' }, effect: `it is ${point}` },
        { options: { decimal: ',' }, effect: `it is ${comma}` },
      ],
    };
  }
  const against = witness ? `row ${witness.number} has a decimal` : '--decimal is';
  const cause = `${quoted(text)} has a decimal ${MARK_NAMES[markShownBy(numeral)!]}, but ${against} ${MARK_NAMES[mark]}`;
  return { cause, advice: 'use one mark throughout', choices };
}

export function* checkUnits(
  { sections, substances, units }: Reading,
  options: TableOptions,
): Generator<Finding> {
  for (const { header, columns, roles, substances: entries } of sections) {
    const heading = roles.amount?.heading ?? '';
    const garbled = garbledUnitIn(heading);
    const unknown = garbled ?? bracketsIn(heading).find(mayBeUnit);
    if (
      !unknown ||
      options.amountColumn !== undefined ||
      entries.every(({ unit }) => unit !== '' && unit !== garbled)
    ) {
      continue;
    }
    yield {
      row: header[0].number,
      column: roles.amount!.index,
      cause: `${quoted(unknown)} in the heading is no unit that twofill knows`,
      advice: 'name a known one',
      cures: [
        {
          options: { amountColumn: choiceOf(roles.amount!, columns) },
          effect: 'if the capacity is in that unit too',
        },
      ],
    };
  }

  // The first unit of each kind, such as "L" for all the metric volumes.
  const kinds: Entry[] = [];
  const isLike = (one: Entry, other: Entry): boolean => converts(one.unit, other.unit);
  for (const entry of units.values()) {
    if (kinds.length < OFFERED_UNITS && !kinds.some((kind) => isLike(kind, entry))) {
      kinds.push(entry);
    }
  }
  if (kinds.length < 2) return;
  const [first, second] = kinds;
  const describe = ({ unit }: Entry): string =>
    unit === '' ? 'no unit' : `the unit ${quoted(unit)}`;
  yield {
    row: second.row.number,
    column: second.row.cells.indexOf(second.cell),
    cause: `has ${describe(second)}, but row ${first.row.number} has ${describe(first)}`,
    advice:
      first.unit && second.unit
        ? 'use one unit, as these two do not convert'
        : 'give every amount its unit',
    choices: kinds.map((kind) => ({
      without: substances.filter((entry) => !isLike(entry, kind)).map(({ row }) => row),
    })),
    isOpen: true,
  };
}

/** "(hogsh.)" or "(0.7 L)", but not "(approx)", "(2024)", "(A)" or "(after mixing)". */
function mayBeUnit(text: string): boolean {
  const words = wordsOf(text);
  if (/^[\d.]/.test(text)) return words.length > 0 && isKnownUnit(words[0]);
  return text.length > 1 && words.length <= 2 && !namesNothing(text) && !/(ed|ing|ly)$/.test(text);
}
