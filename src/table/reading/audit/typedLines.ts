// Was a typed line used up, or is a part of its amount left in the name?
import { isKnownUnit, isRatio } from '../../../quantity/units.js';
import { quoted } from '../../../messages/quoted.js';
import type { Row } from '../../cells/grid.js';
import type { Cut } from '../../cells/typedLine.js';
import { MAX_NAME_LENGTH } from '../../limits.js';
import type { TableOptions } from '../../table.js';
import { isAbout, isJust, mentions, numbersWithWords, quantityIn, wordsOf } from '../headings.js';
import type { Reading, Section } from '../reading.js';
import type { Finding } from './doubt.js';

/** The example has no quotes, since whatever a message quotes is from the file. */
export const HOW_TO_TYPE = 'write a name and one amount on each line, like Water 1.5 L';

const COUNT = /(?<![\p{L}\d.])(\d+ ?[x×*]|[x×*] ?\d+|each|twice)(?![\p{L}\d])/iu;
/** "10x PBS" and "2X Master Mix" give a strength. */
const STRENGTH =
  /\d[xX] (\p{Lu}{2}|.*\b([bB]uffer|[mM]ix|[sS]tock|[dD]ye)\b)|\dX|\p{Lu}{2} \d+x|\b[bB]uffer \d+x/u;
const HALF_A_RANGE =
  /(?<![\p{L}\d.,])\d[\d.,]*( ?(?:[+/±~…]|\+\/?-|\.\.+)| (?:to|or|and|plus|bis))$/iu;
const LAST_NUMBER = /(?:^|(\S*) )(\d[\d.,]*)(?: ?(\p{L}+))?$/u;

export function* checkCommas({ grid, sections }: Reading): Generator<Finding> {
  if (grid.twoWayLine === undefined || sections[0].header.length > 0) return;
  yield {
    row: grid.rows.find(({ cut }) => cut?.amount.includes(','))?.number,
    cause: `the comma in ${quoted(grid.twoWayLine)} reads two ways`,
    cures: [
      { options: { decimal: ',' }, effect: 'it is in the amount' },
      { options: { decimal: '.' }, effect: 'it ends the name' },
    ],
  };
}

/** What the other lines of a list show about the numbers in its names. */
interface NameHabits {
  /** "Water - 1 L" shows that the dash in "PEG 400 - 500 L" makes no range. */
  readonly dashEndsNames: boolean;
  /** "2 Oil 1 L" has no count, if every line starts with a number. */
  readonly areNumbered: boolean;
  /** "Falcon 50 mL 30" may count tubes, if every name has a size. */
  readonly areSized: boolean;
  /** "Wash 2 80 mL" shows that the 1 in "Wash 1 450 mL" belongs to the name. */
  readonly numberedStems: ReadonlySet<string>;
}

/** `--name-column` says that the names are right as they were cut. */
export function* checkTypedLines(
  { rows, substances }: Section,
  { nameColumn }: TableOptions,
): Generator<Finding> {
  const cuts = rows.flatMap(({ cut }) => cut ?? []);
  if (cuts.length === 0) return;
  const habits = habitsOf(cuts);

  for (const { row, name, cell } of substances) {
    const { cut, line } = row;
    if (!cut || name.length > MAX_NAME_LENGTH) continue;
    const place = { row: row.number, column: 0, choices: [{ without: [row] }], isOpen: true };
    const isNumberInName =
      cut.side === 'last' && (nameColumn !== undefined || habits.numberedStems.has(stemOf(cut)));
    if (cut.withThousands && !isNumberInName) yield { ...place, ...twoReadings(row) };
    if (nameColumn !== undefined) continue;

    const cause = leftOver(cut, cell.unit === '', habits);
    if (cause === undefined) continue;
    const cures = [{ options: { nameColumn: 'A' }, effect: `if the amount is just ${cut.amount}` }];
    yield { ...place, cause: `${quoted(line!.text)} ${cause}`, advice: adviceFor(cut), cures };
  }
}

function habitsOf(cuts: readonly Cut[]): NameHabits {
  const dashed = cuts.filter(({ joint }) => isDash(joint));
  const isOneSeries = dashed.length > 1 && new Set(dashed.map(stemOf)).size === 1;
  const plainlyNumbered = cuts.filter((cut) => !cut.withThousands && stemOf(cut) !== cut.name);
  return {
    dashEndsNames: !dashed.every(isRange) || isOneSeries,
    areNumbered: cuts.length > 1 && cuts.every(({ name }) => /^\d/.test(name)),
    areSized: cuts.every(({ name }) => quantityIn(name)),
    numberedStems: new Set(plainlyNumbered.map(stemOf)),
  };
}

function stemOf({ name }: Cut): string {
  return name.slice(-MAX_NAME_LENGTH).replace(/ \d+$/, '');
}

function twoReadings({ line, cut }: Row): Finding {
  const { amount, withThousands } = cut!;
  const joined = withThousands!.amount.replace(/(?<=\d) (?=\d)/g, '');
  return {
    cause: `the amount in ${quoted(line!.text)} could be ${joined} or ${amount}`,
    cures: [
      { options: { thousands: 'space' }, effect: `it is ${joined}` },
      { options: { thousands: 'none' }, effect: `it is ${amount}` },
    ],
  };
}

/** A colon would end the name, so it is advised only where there is none and the name is at fault. */
function adviceFor({ name, joint, remark, side }: Cut): string {
  const wouldColonHelp = !`${name}${joint}`.includes(':') && remark === '' && side === 'last';
  return wouldColonHelp
    ? 'write the name, a colon and the whole amount, like Water: 1.5 L or Gin: 2 x 700 mL'
    : 'give the line no other amount or count than its whole amount, like 1.5 L or 2 x 700 mL';
}

function isDash(joint: string): boolean {
  return /^[-–—]$/.test(joint);
}

/** "Gin 2 - 3 L" may be a range, but neither "Tween 20 - 3 L" nor "Sample 2 - 3 L" is. */
function isRange({ name, amount }: Cut): boolean {
  const [, word = '', low = '', unit] = LAST_NUMBER.exec(name.slice(-40)) ?? [];
  if (unit !== undefined) return isKnownUnit(unit);
  const isRising = parseFloat(low.replace(',', '.')) < parseFloat(amount.replace(',', '.'));
  return isRising && !isJust(word, 'name', 'pack', 'otherNumber');
}

/** Why a cut may have left a part of the amount in the remark or the name, if it may. */
function leftOver(cut: Cut, isBare: boolean, habits: NameHabits): string | undefined {
  const { name, joint, remark, side } = cut;
  // "Oil 2 L bottles", "750 ml bottles gin"
  const [nextWord = ''] =
    side === 'first' && joint === '' ? wordsOf(name) : (/^\p{L}+/u.exec(remark) ?? []);
  if (
    nextWord.endsWith('s') &&
    isAbout(nextWord.toLowerCase(), 'pack') &&
    !COUNT.test(cut.amount)
  ) {
    return `may give the size of each of the ${nextWord}, and not the whole amount`;
  }
  return (
    quantityOrCountIn(remark) ??
    (hasNameEnded(cut, isBare, habits) ? undefined : leftInName(cut, habits))
  );
}

function hasNameEnded({ name, joint }: Cut, isBare: boolean, habits: NameHabits): boolean {
  // No joint makes a name of "2 x Syrup", of "two bottles of oil", or of the "Gin: 2" in "Gin: 2 - 3 L".
  const [count, packs = ''] = name.split(' ', 2);
  const isCounted = isJust(packs, 'count') && (/^\d/.test(count) || isJust(count, 'countWord'));
  if (isCounted || /^\d+ [x×] |: \d|\t\d/.test(name)) {
    return false;
  }
  // "Gin 2...3 L"
  if (joint === '…' || joint === '(') return !/\d$/.test(name);
  if (joint !== '') return habits.dashEndsNames || !isDash(joint);
  // A bare number cannot be a part of the quantity in "Falcon 50 mL 30".
  return isBare && !habits.areSized && name.endsWith(` ${quantityIn(name)}`);
}

function leftInName(cut: Cut, { areNumbered }: NameHabits): string | undefined {
  const { name, joint, amount, side } = cut;
  if (side === 'last' && isJust(name.slice(name.lastIndexOf(' ') + 1), 'countWord')) {
    return 'has a count in words';
  }
  // "IPA 6x 330 mL" has the shape of "PBS 10x 500 mL".
  if (side === 'last' && joint === '' && /\d[x×*]$/.test(name)) {
    return 'may have a count before its amount';
  }
  if (HALF_A_RANGE.test(name) || ((isDash(joint) || joint === '…') && isRange(cut))) {
    return 'may have a range or a sum';
  }
  if (/ \d[\d.]*[,;] \p{L}/u.test(name) && !quantityIn(amount)) return 'may be several substances';
  const [count, word] = /^(?:[2-9]|\d\d) (\p{L}+)/u.exec(name) ?? [];
  const isCounted =
    count && !areNumbered && !isRatio(word) && !isJust(word, 'otherUnit') && word.length > 2;
  return quantityOrCountIn(name) ?? (isCounted ? 'starts with what may be a count' : undefined);
}

/** "3 bottles" or "two cans". */
function countedPacksIn(text: string): string | undefined {
  const [first = '', second = ''] = wordsOf(text);
  if (isAbout(first, 'countWord') && isAbout(second, 'count')) return text.split(' ', 2).join(' ');
  return numbersWithWords(text).find(([, word]) => mentions(word, 'count'))?.[0];
}

function quantityOrCountIn(text: string): string | undefined {
  if (text === '') return undefined;
  const found =
    quantityIn(text) ??
    countedPacksIn(text) ??
    (STRENGTH.test(text) ? undefined : COUNT.exec(text)?.[0]);
  return found && `has ${quoted(found)} left over, which may belong to the amount`;
}
