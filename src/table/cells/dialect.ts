// How the first lines of a text set their cells apart.
import { parseNumeral } from '../../quantity/numeral.js';
import type { TableOptions } from '../table.js';
import { isAmountCell, tagText } from './cell.js';
import { sampleRows } from './csv.js';
import { isRule, VOTING_LINES } from './lines.js';
import { bulletOf } from './typedLine.js';
import { cutAlone } from './typedList.js';

export interface Dialect {
  /** ' ' for a typed list, and undefined for a single column. */
  readonly separator: string | undefined;
  /** Whether lines such as "Ethanol 1,5" are taken for typed, for want of any other sign. */
  readonly hasTwoWayCommas?: boolean;
}

/** On a tie the earlier wins, since a comma may be part of a number. */
const SEPARATORS = ['\t', ';', ',', '|'];
const LOCANTS = /^\d(,\d)+-(?=\p{L})(?=.* \d)/u;
const TYPED: Dialect = { separator: ' ' };
/** "Merlot 2019,225" ends its name with a year. */
const YEAR_BEFORE_COMMA = /^(19[5-9]|20[0-4])\d,/;

export function findDialect(sample: string, options: TableOptions): Dialect {
  const separator = bestSeparator(sample);
  const lines = sample
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !isRule(line))
    .slice(0, VOTING_LINES);

  if (separator === ',') {
    const hasOneAmount = options.amountColumn === undefined && options.keepApart === undefined;
    if (isListOfNumbers(lines, hasOneAmount && !!options.decimal)) return { separator: undefined };
    const isTyped =
      hasCommasOfBothKinds(lines, options.decimal) ||
      hasRemarksAfterCommas(lines) ||
      lines.some(hasItems);
    if (hasOneAmount && isTyped) return TYPED;
  }
  const votes = lines.map((line) => voteOf(line, separator));
  const count = (vote: Vote): number => votes.filter((other) => other === vote).length;
  const separated = count('separated') + (count('headings') > 0 ? count('either') : 0);
  if ((separator ?? ',') === ',' || count('separated') === 0) {
    // "Mead, 4 L / Gin 2 L": on a tie, the space after each comma shows that a person typed it.
    const isSpaced = count('headings') === 0 && !lines.some((line) => /,\S/.test(line));
    const isTie = separated > 0 && count('typed') === separated;
    if (count('typed') > separated || (isTie && isSpaced)) return TYPED;
  } else if (isStray(separator!, lines, votes)) return TYPED;

  const twoWay = lines.filter((_, index) => votes[index] === 'either');
  if (twoWay.length === 0 || separated > 0) return { separator };
  if (options.decimal) return options.decimal === ',' ? TYPED : { separator };
  const cuts = twoWay.map((line) => cutAlone(line).cut!);
  const areNumbered = cuts.length > 1 && cuts.every(({ name }) => name === cuts[0].name);
  const areVintages = cuts.every(({ amount }) => YEAR_BEFORE_COMMA.test(amount.text));
  return areNumbered || areVintages ? { separator } : { ...TYPED, hasTwoWayCommas: true };
}

type Vote = 'typed' | 'separated' | 'either' | 'headings' | 'neither';

/** "Oil 4 L / Gin 2;5 L / Rum 1 L". But "Report 2024 / Room 12" above a short table are its titles. */
function isStray(separator: string, lines: readonly string[], votes: readonly Vote[]): boolean {
  const separated = [...lines.keys()].filter((index) => lines[index].includes(separator));
  const typed = [...lines.keys()].filter((index) => votes[index] === 'typed');
  const isNoTitle = (index: number): boolean =>
    index > separated[0] || !!cutAlone(lines[index]).cut?.hasUnit;
  const isLone = separated.length === 1 && typed.length > 2;
  return isLone || (typed.length >= 2 * separated.length && typed.some(isNoTitle));
}

/** Whether it is spaces or the separator that set a line's amount apart. */
function voteOf(line: string, separator: string | undefined): Vote {
  // Neither the 1 in "1. Juice, apple" nor that in "1,2-propanediol" is a cell.
  const cellText = line.slice(bulletOf(line).length).replace(LOCANTS, '');
  const isSeparated = (separator ? cellText.split(separator) : [line]).some(isAmountText);
  if (isSeparated && separator && separator !== ',' && line.includes(separator)) return 'separated';

  const { texts, cut } = cutAlone(line);
  // A bullet or a joint such as a colon is no part of CSV, though a name there may be numbered.
  const bullet = bulletOf(line);
  const hasBullet = /^[^\d"]/.test(bullet) || (bullet !== '' && line.includes(', '));
  if (cut && (hasBullet || /^[^,\t]/.test(cut.joint))) {
    if (!isSeparated || cut.amount.text.includes(',') || cut.joint === ',') return 'typed';
  }
  // A comma in a typed name is followed by a space, or is inside a number.
  const isCsv = cut?.joint === ',' || texts.some((text) => /^[,"]|,$|\D,\S|,\p{L}/u.test(text));
  if (isCsv || texts.length === 1 || !texts.some(isAmountText)) {
    if (isSeparated || /^"|,"|"$/.test(line)) return 'separated';
    return line.includes(',') ? 'headings' : 'neither';
  }
  if (!cut || !isSeparated || !line.includes(',')) return 'typed';
  if (!cut.amount.text.includes(',')) return 'separated';
  // The comma in "2 lb, 8 oz" is no decimal mark.
  return line.endsWith(cut.amount.text) && /\d,/.test(cut.amount.text) ? 'either' : 'typed';
}

function isAmountText(text: string): boolean {
  return isAmountCell(tagText(text));
}

/** The separator that best sets amounts apart, or undefined if there is none in the text. */
function bestSeparator(sample: string): string | undefined {
  const scores = SEPARATORS.map((delimiter) => {
    if (!sample.includes(delimiter)) return 0;
    const split = sampleRows(sample, delimiter);
    return split.length + 2 * split.filter((cells) => cells.some(isAmountText)).length;
  });
  const best = Math.max(...scores);
  return best > 0 ? SEPARATORS[scores.indexOf(best)] : undefined;
}

/** Whether lines such as "2,5" are one number each. With no sign of that, they stay two columns. */
function isListOfNumbers(lines: readonly string[], isMarkGiven: boolean): boolean {
  const first = lines.findIndex((line) => parseNumeral(line));
  if (first < 0 || lines[first - 1]?.includes(',')) return false;
  const numbers = lines.slice(first).filter((line) => line.includes(','));
  if (!numbers.every((line) => parseNumeral(line) && cutAlone(line).texts.length === 1)) {
    return false;
  }

  const countsUp = numbers.length > 1 && numbers.every((line, index) => parseInt(line) === index);
  const isSign = (line: string): boolean =>
    /,0\d|\p{L}$/u.test(line) || (/^0,/.test(line) && !countsUp);
  const isMixed = numbers.length < lines.length;
  return (
    numbers.length > 0 && (isMarkGiven || isMixed || numbers.length === 1 || numbers.some(isSign))
  );
}

/** "Brine, 0,25 l", where the space or the given mark shows that there are not three columns. */
function hasCommasOfBothKinds(lines: readonly string[], mark: TableOptions['decimal']): boolean {
  const withTwo = lines.filter((line) => line.split(',').length > 2);
  const hasBoth = (line: string): boolean => {
    const { cut } = cutAlone(line);
    if (cut?.joint !== ',' || !cut.amount.text.includes(',')) return false;
    return mark === ',' || line.includes(`, ${cut.amount.text}`);
  };
  return withTwo.length > 0 && withTwo.every(hasBoth);
}

/** "Gin, 2 L; Rum, 3 L" is two substances, and not three cells. */
function hasItems(line: string): boolean {
  const items = line.split('; ', 2);
  return (
    items.length > 1 &&
    items.every((item) => /^[^,]+, [^,]+$/.test(item) && cutAlone(item).cut?.hasUnit)
  );
}

/** "Gin, 2 L (cold)": where one comma ends each name, a remark shows that the lines were typed. */
function hasRemarksAfterCommas(lines: readonly string[]): boolean {
  const withAmounts = lines.filter((line) => /, .*\d/.test(line));
  const cuts = withAmounts.map((line) => cutAlone(line).cut);
  return (
    withAmounts.every((line) => line.split(', ').length === 2) &&
    cuts.every((cut) => cut?.joint === ',') &&
    cuts.some((cut) => cut!.remark !== '')
  );
}
