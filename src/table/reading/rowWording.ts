// What the wording of a single row says about it.
import { isKnownUnit } from '../../quantity/units.js';
import { type Cell, hasNumber } from '../cells/cell.js';
import { type Row, textOfRow } from '../cells/grid.js';
import type { Pattern } from '../cells/pattern.js';
import { MAX_NAME_LENGTH } from '../limits.js';
import { isDateOrTime, withoutDates } from './dates.js';
import { unitInRemark } from './headings.js';
import { isJust, mentions, namesNothing, wordsOf } from './topics.js';
import { quantityIn } from './unitsInText.js';

/** The last word of a name that does not end in a number, passing over an article. */
const LAST_WORD = /(?<!\p{L})(\p{L}+)(?: the| our)?[^\p{L}\d]*$/u;

/** "Bottle size, 2.5", "Punch for 20 L" or "Decant into the 2 L jugs". */
export function statesFact({ cut, cells }: Row): boolean {
  const isName = (cell: Cell): boolean =>
    cell.kind === 'text' && !hasNumber(cell) && !isKnownUnit(cell.text);
  const name = cut?.name ?? cells.find(isName)?.text ?? '';
  if (!mentions(name, 'label', 'amount', 'leadIn')) return false;
  const [, lastWord] = LAST_WORD.exec(name.slice(-30)) ?? [];
  if (!lastWord) return false;
  // Neither "Gin 2 to 3 L" nor "I have 2 L of gin" is one.
  if (cut?.side === 'last' && isJust(lastWord, 'leadIn')) {
    return !/\d/.test(name) && !/^of /.test(cut.remark);
  }
  // "Lab blend" is a substance, and "Total volume" is a total.
  const isLabel = mentions(name, 'label', 'amount') && namesNothing(name);
  return isLabel && !isJust(lastWord, 'vague') && !mentions(name, 'total');
}

/** Whether a text introduces a fact about the whole table, as "Date" and "Run:" do in a title. */
export function introducesFact(text: string): boolean {
  return text.endsWith(':') || mentions(text, 'label', 'total', 'otherNumber');
}

/** Whether a row has a unit, or a digit where the amounts stand: "Gin 2O L", "Oats 4O", "Pear 15". */
export function showsAmount(row: Row, pattern: Pattern | undefined, column?: number): boolean {
  const text = withoutDates(row.line?.body ?? textOfRow(row));
  const wordsIn = (part: string): string[] => part.slice(0, MAX_NAME_LENGTH).split(/[\s,]+/);
  // "All in grams" gives the unit of the others.
  const statesUnit = unitInRemark(text) !== '' && !mentions(text, 'countWord');
  const hasUnit = wordsIn(text).some((word) => isKnownUnit(word.replace(/^\(|[):;!?]+$/g, '')));
  if (quantityIn(text) || (hasUnit && !statesUnit)) return true;
  // Among bare numbers, "Port 5, sealed" has a remark after its amount.
  const plain = pattern?.hasUnit === false ? text.split(/(?<=\d)[,;] | [-–] (?=\D)/, 1)[0] : text;
  const end = wordsIn(plain).at(pattern?.side === 'first' || column === 0 ? 0 : -1)!;
  // "Room 12" and "Tel 555 0142" say what their numbers are.
  const isLabelled = introducesFact(wordsOf(plain).at(-1) ?? '');
  return /\p{L}/u.test(text) && /\d\w*$/.test(end) && !isDateOrTime(end) && !isLabelled;
}
