// What a column's heading says about it, in English and a few other languages.
import { unitInHeading } from '../quantities/units.js';

function wordsIn(words: string): RegExp {
  return new RegExp(`(?<!\\p{L})(${words.replaceAll(' ', '|')})(?!\\p{L})`, 'iu');
}

const AMOUNT = wordsIn(
  'amounts? amt volumes? vol quantity quantities qty mass weight menge volumen quantité cantidad ' +
    'quantità quantidade ilość objętość 数量 体积 容量 量',
);
const NOT_AMOUNT = wordsIn(
  'id no nr number index row code sku lot batch cas year date shelf room ph price cost density purity ' +
    'concentration temperature capacity',
);
const NAME = wordsIn(
  'names? substances? chemicals? reagents? materials? liquids? ingredients? products? items? samples? ' +
    'stoff substanz bezeichnung nom nombre nome nazwa substancja 名称 名前',
);
const UNIT = /^(units?|uom|einheit|unité|unidad|jednostka|单位)$/i;
const TOTAL =
  /^((grand |sub-? ?)?totals?( amount| volume)?|sum|suma|summe|gesamt|razem|totale|合計|合计|总计)\s?([(（].*[)）])?[:：]?$/i;

export function headsAmounts(heading: string): boolean {
  return !headsOtherNumbers(heading) && (AMOUNT.test(heading) || unitInHeading(heading) !== '');
}

/** Numbers that are surely no amounts: "Price per litre", but not "Volume per batch". */
export function headsOtherNumbers(heading: string): boolean {
  return heading === '#' || (NOT_AMOUNT.test(heading) && heading.search(AMOUNT) !== 0);
}

/** 2 if the heading is just a word for names, 1 if it holds one, and 0 if not. */
export function headsNames(heading: string): number {
  const word = NAME.exec(heading)?.[0];
  return word === undefined ? 0 : word === heading ? 2 : 1;
}

export function headsUnits(heading: string): boolean {
  return UNIT.test(heading);
}

export function namesTotal(text: string): boolean {
  return text.length < 40 && TOTAL.test(text);
}
