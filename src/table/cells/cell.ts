// Each cell is tagged once, as it is read. Later stages look at the tag and not at the text again.
import { memoizeColumn } from '../../core/memoize.js';
import { parseNumeral } from '../../quantity/numeral.js';
import { isKnownUnit } from '../../quantity/units.js';
import { foldWidth } from '../../quantity/width.js';
import { withUnitLast } from './unitFirst.js';

export interface Cell {
  /** A quantity is a number that is bare or has a known unit. */
  readonly kind: 'blank' | 'text' | 'error' | 'quantity';
  /** Without the spaces around it. For a workbook's number, its digits with a decimal point. */
  readonly text: string;
  /** The text as the file has it, if `text` spells it more plainly, as it does full-width digits. */
  readonly original?: string;
  /** What follows its number, or ''. Text such as "3 barrels" has one too, and other text none. */
  readonly unit: string | undefined;
  readonly stored?: StoredNumber;
  readonly formatted?: Formatted;
  /** Whether it only repeats the cell above, with which it is merged. */
  readonly isMerged?: boolean;
  readonly isStruck?: boolean;
}

/** What a workbook knows about a number besides its digits. */
export interface StoredNumber {
  readonly isRounded?: boolean;
  /** A `sum` adds up cells of its own column. */
  readonly formula?: 'sum' | 'other';
  /** Why its value cannot be known. */
  readonly fault?: 'uncalculated' | 'scaledToZero';
}

/** A workbook's number or date as the sheet has it, where a cell's `text` may say less. */
export interface Formatted {
  readonly value: number;
  /** What the sheet shows: "000471", "70%" or "2026-03-01 09:30". */
  readonly text: string;
  /** A number format that says the same of the value, if plain digits would not. */
  readonly format?: string;
}

/** The ways to say "about". "Ca" with no full stop is calcium. */
export const HEDGES = String.raw`[~≈]|(?:[Aa]pprox(?:imately)?|[Aa]bout|[Aa]round|[Rr]oughly|[Cc]irca|ca|Ca(?=\.))\b\.?`;
const HEDGE_AT_START = new RegExp(`^(?:${HEDGES}) ?`);
/** After a 10 the raised digit may be a power, and after another raised digit a part of the number. */
const FOOTNOTE_MARK = /(?<=[\d\p{L}])(?<!(?<![\d.,])10) ?[¹²³⁴-⁹]\)?$/u;

export const BLANK: Cell = { kind: 'blank', text: '', unit: undefined };

export function tagText(given: string): Cell {
  const original = given.trim();
  if (original === '') return BLANK;
  const text = foldWidth(original);
  const cell = tagReworded(text) ?? tagFolded(text);
  return cell.text === original ? cell : { ...cell, original };
}

/** "about 2 L", "kg. 2" and "250¹" are quantities, once they are written in the usual way. */
function tagReworded(text: string): Cell | undefined {
  if (!/^\D.*\d|[¹²³⁴-⁹]\)?$/.test(text)) return undefined;
  const usual = withUnitLast(text.replace(HEDGE_AT_START, '').replace(FOOTNOTE_MARK, ''));
  const cell = usual === text ? undefined : tagFolded(usual);
  return cell && isQuantity(cell) ? cell : undefined;
}

function tagFolded(text: string): Cell {
  if (/^(#\p{L}|Err:\d)/u.test(text)) return { kind: 'error', text, unit: undefined };
  const unit = /^[a-z]/i.test(text) ? undefined : parseNumeral(text)?.unit;
  const isAmount = unit !== undefined && (unit === '' || isKnownUnit(unit));
  return { kind: isAmount ? 'quantity' : 'text', text, unit };
}

/** `tagText` for the cells of one file. The texts that repeat in a column share one cell. */
export function createTagger(): (text: string, column: number) => Cell {
  const taggers: ((text: string) => Cell)[] = [];
  return (text, column) => {
    taggers[column] ??= memoizeColumn(tagText);
    return taggers[column](text);
  };
}

export function isBlank(cell: Cell): boolean {
  return cell.kind === 'blank';
}

export function isQuantity(cell: Cell): boolean {
  return cell.kind === 'quantity';
}

/** Whether it is a quantity, or a number and a word that may be a unit which we do not know. */
export function hasNumber(cell: Cell): boolean {
  return cell.unit !== undefined;
}

/** Its text as the user sees it, with the unit that a workbook keeps in the number's format. */
export function shownText({ text, original, unit, stored }: Cell): string {
  return stored && unit ? `${text} ${unit}` : (original ?? text);
}

/** The same, but a workbook's number is not reduced to its digits and its unit. */
export function writtenText(cell: Cell): string {
  return cell.formatted?.text ?? shownText(cell);
}

/** Whether it is a number and at most a unit. In "1.5 L cold", the unit has ended and more follows. */
export function isAmountCell(cell: Cell): boolean {
  return isQuantity(cell) || (hasNumber(cell) && !isKnownUnit(cell.unit!.split(' ')[0]));
}

/** A formula that looks up a blank cell gives 0, which says no more than the blank did. */
export function isFormulaZero({ text, stored }: Cell): boolean {
  return stored?.formula !== undefined && Number(text) === 0;
}
