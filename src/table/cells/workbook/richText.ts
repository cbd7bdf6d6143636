// Text whose parts have their own fonts. Two things about a font change what a cell says.
import { type Cell, isBlank, isQuantity, tagText } from '../cell.js';
import { textCell } from './sheet.js';

export interface Font {
  readonly isStruck?: boolean;
  readonly script?: 'super' | 'sub' | 'none';
}

/** A stretch of text in one font. What the font leaves open is as in the cell's. */
export interface Run {
  readonly text: string;
  readonly font: Font;
}

const DIGITS = { super: '⁰¹²³⁴⁵⁶⁷⁸⁹', sub: '₀₁₂₃₄₅₆₇₈₉' };
/** No amount is longer. */
const AMOUNT_CHARACTERS = 100;

/** What is struck out has been replaced by the rest. With no rest, the whole cell is struck out. */
export function richTextCell(runs: readonly Run[], isCellStruck: boolean): Cell {
  const standing = runs.filter(({ font }) => !(font.isStruck ?? isCellStruck));
  const cell = textCell(joinRuns(standing));
  return isBlank(cell) ? struckOut(textCell(joinRuns(runs))) : cell;
}

export function struckOut(cell: Cell): Cell {
  return isBlank(cell) ? cell : { ...cell, isStruck: true };
}

/** A raised or lowered digit beside a number stays so, or 250¹ would be 2501. The 2 of H2O becomes plain. */
function joinRuns(runs: readonly Run[]): string {
  let joined = '';
  for (const [index, { text, font }] of runs.entries()) {
    const digits = font.script && font.script !== 'none' ? DIGITS[font.script] : undefined;
    const next = runs.at(index + 1);
    const isBeforeNumber = !!next && next.font.script !== font.script && /^\d/.test(next.text);
    const staysSmall = digits && (isBeforeNumber || endsInNumber(joined));
    joined += staysSmall ? text.replace(/\d/g, (digit) => digits[Number(digit)]) : text;
  }
  return joined;
}

/** "250 g", and "Volume (10" before a raised 3. */
function endsInNumber(text: string): boolean {
  return text.length <= AMOUNT_CHARACTERS && (/\d$/.test(text) || isQuantity(tagText(text)));
}
