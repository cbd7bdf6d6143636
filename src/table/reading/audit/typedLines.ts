// Was a typed line used up, or is a part of its amount left in the name?
import { parseNumeral } from '../../../quantity/numeral.js';
import { isKnownUnit, isRatio } from '../../../quantity/units.js';
import { quoted } from '../../../messages/quoted.js';
import { MAX_NAME_LENGTH } from '../../limits.js';
import type { TypedLine } from '../../cells/typedLine.js';
import { isJust, mentions } from '../headings.js';
import type { Reading, Section } from '../reading.js';
import type { Finding } from './doubt.js';

const NUMBER_AND_WORD = /(?<![\p{L}\d.,])[\d¼-¾][\d.,]* ?(\p{L}+)(?![\p{L}\d/-])/gu;
const COUNT = /(?<![\p{L}\d.])(\d+ ?[x×*]|[x×*] ?\d+|each|twice)(?![\p{L}\d])/iu;
/** "10x PBS" and "2X Master Mix" give a strength. */
const STRENGTH = /\d[xX] (\p{Lu}{2}|.*\b([bB]uffer|[mM]ix|[sS]tock|[dD]ye)\b)|\dX|\p{Lu}{2} \d+x/u;
const HALF_A_RANGE =
  /(?<![\p{L}\d.,])\d[\d.,]*( ?(?:[+/±~…]|\+\/?-|\.\.+)| (?:to|or|and|plus|bis))$/iu;
const LAST_NUMBER = /(?:^|(\S*) )(\d[\d.,]*)(?: ?(\p{L}+))?$/u;

/** The first number in a text that has a known unit: "500 mL", but not "5 mg/mL". */
export function quantityIn(text: string): string | undefined {
  const matches = [...text.slice(0, MAX_NAME_LENGTH).matchAll(NUMBER_AND_WORD)];
  // "5G" and "2t" are more often labels.
  return matches.find(
    ([match, unit]) => isKnownUnit(unit) && (unit.length > 1 || /[lLg]$| t$/.test(match)),
  )?.[0];
}

export function* checkCommas({ grid, sections }: Reading): Generator<Finding> {
  if (grid.twoWayLine === undefined || sections[0].header.length > 0) return;
  yield {
    row: grid.rows.find(({ typed }) => typed?.amount.includes(','))?.number,
    cause: `the comma in ${quoted(grid.twoWayLine)} reads two ways`,
    cures: [
      { options: { decimal: ',' }, effect: 'it is in the amount' },
      { options: { decimal: '.' }, effect: 'it ends the name' },
    ],
  };
}

export function* checkTypedLines({ rows, substances }: Section): Generator<Finding> {
  const lines = rows.flatMap(({ typed }) => typed ?? []);
  const dashed = lines.filter(({ joint }) => isDash(joint));
  // A dash ends the names if one line shows that it does, or if they are "Vat 1", "Vat 2".
  const stems = new Set(dashed.map(({ name }) => name.replace(/ \d+$/, '')));
  const dashEndsNames = !dashed.every(isRange) || (dashed.length > 1 && stems.size === 1);
  const areNumbered = lines.length > 1 && lines.every(({ name }) => /^\d/.test(name));
  const areSized = lines.every(({ name }) => quantityIn(name));

  for (const { row, name, cell } of substances) {
    const line = row.typed;
    if (!line || name.length > MAX_NAME_LENGTH) continue;
    // A plain number cannot be a part of the quantity in "Falcon 50 mL 30".
    const isPlain =
      cell.unit === '' && !areSized && line.name.endsWith(` ${quantityIn(line.name)}`);
    const hasEnded = line.joint === '' ? isPlain : dashEndsNames || !isDash(line.joint);
    // No joint makes a name of "2 x Syrup", or of the "Gin: 2" in "Gin: 2 - 3 L".
    const isName = hasEnded && !/^\d+ [x×] |: \d/.test(line.name);
    const cause = leftOver(line.remark) ?? (isName ? undefined : leftInName(line, areNumbered));
    if (cause === undefined) continue;
    yield {
      row: row.number,
      column: 0,
      cause,
      advice: 'write one amount on the line, with a colon before it',
      cures: [{ options: { nameColumn: 'A' }, effect: `if the name is ${quoted(name)}` }],
      choices: [{ without: [row] }],
      isOpen: true,
    };
  }
}

function isDash(joint: string): boolean {
  return /[-–—]/.test(joint);
}

/** "Gin 2 - 3 L" may be a range, but neither "Tween 20 - 3 L" nor "Sample 2 - 3 L" is. */
function isRange({ name, amount }: TypedLine): boolean {
  const [, word = '', low = '', unit] = LAST_NUMBER.exec(name.slice(-40)) ?? [];
  if (unit !== undefined) return isKnownUnit(unit);
  const isRising = parseFloat(low.replace(',', '.')) < parseFloat(amount.replace(',', '.'));
  return isRising && !isJust(word, 'name', 'pack', 'otherNumber');
}

function leftInName(line: TypedLine, areNumbered: boolean): string | undefined {
  const { name, joint, amount } = line;
  if (!/[\d¼-¾]|each|twice/.test(name)) return undefined;
  if (HALF_A_RANGE.test(name) || (isDash(joint) && isRange(line))) {
    return `${quoted(`${name} ${joint}`.trim())} ends in a number, so ${quoted(amount)} may be half of a range or a sum`;
  }
  if (/ \d[\d.]*[,;] \p{L}/u.test(name) && !quantityIn(amount)) {
    return `${quoted(name)} may be several substances`;
  }
  const longer = `${name.slice(name.lastIndexOf(' ') + 1)} ${amount}`;
  if (joint === '' && name.includes(' ') && /^\d/.test(longer) && parseNumeral(longer)) {
    return `the amount could be ${quoted(longer)} or ${quoted(amount)}`;
  }
  const [count, word] = /^(?:[2-9]|\d\d) (\p{L}+)/u.exec(name) ?? [];
  const isCounted =
    count && !areNumbered && !isRatio(word) && !isJust(word, 'otherUnit') && word.length > 2;
  return (
    leftOver(name) ?? (isCounted ? `${quoted(name)} starts with what may be a count` : undefined)
  );
}

/** A quantity or a count in a name or a remark. */
function leftOver(text: string): string | undefined {
  if (text === '') return undefined;
  const packs = [...text.matchAll(NUMBER_AND_WORD)].find(([, word]) =>
    mentions(word, 'count'),
  )?.[0];
  const found =
    quantityIn(text) ?? packs ?? (STRENGTH.test(text) ? undefined : COUNT.exec(text)?.[0]);
  return found && `${quoted(found)} is left over in ${quoted(text)}, and may belong to the amount`;
}
