// What a heading or a title says of the numbers under it.
import { isKnownUnit, isRatio } from '../../quantity/units.js';
import { isAbout, isJust, mentions, wordsOf } from './topics.js';
import { unitInHeading } from './unitsInText.js';

/** A unit outranks every word but one for a rate: "Batch size (L)", but not "Price (kg)". */
export function headsAmounts(heading: string): boolean {
  const unit = unitInHeading(heading);
  const hasUnit = !isRatio(unit) && wordsOf(unit).concat(unit).some(isKnownUnit);
  if (headsOtherNumbers(heading)) return hasUnit && !mentions(heading, 'rate');
  return hasUnit || mentions(heading, 'amount');
}

/** "Lot number" and "Molecular weight", but neither "Volume per batch" nor "Batch volume". */
export function headsOtherNumbers(heading: string): boolean {
  const words = wordsOf(heading);
  const endsInAmount = isAbout(words.at(-1) ?? '', 'amount') && !mentions(heading, 'rate');
  const isAmount = isAbout(words[0], 'amount') || endsInAmount;
  return heading === '#' || (mentions(heading, 'otherNumber') && !isAmount);
}

/** "Bottles", "No. of packs", "Qty". */
export function headsCount(heading: string): boolean {
  const isPlural = (word: string): boolean =>
    /(s|en)$/.test(word) || !isAbout(word, 'pack', 'vessel', 'unit');
  const hasWord = wordsOf(heading).some(
    (word) => isAbout(word, 'count', 'vessel') && isPlural(word),
  );
  return hasWord || /^(qty|quantity|number|[nx×])\.?$/i.test(heading);
}

/** "Unit", "itemAmountUnit", "Unit of measure", "J.m.". */
export function headsUnits(heading: string): boolean {
  const words = wordsOf(
    heading.replaceAll(/\. ?/g, '').replace(/ (of measure(ment)?|miary)$/i, ''),
  );
  const isShort = words.length <= 2 || isAbout(words.at(-2)!, 'amount', 'size');
  return isShort && isAbout(words.at(-1) ?? '', 'unit');
}

/** The unit that a title or a footer states, as "All volumes in mL" and "Stock (L)" do. Or ''. */
export function unitInRemark(text: string): string {
  if (isKnownUnit(text) && text.length > 1) return text;
  if (!/[([]|\b(in|units?:?) /i.test(text) || headsOtherNumbers(text)) return '';
  const unit =
    unitInHeading(text) || unitInHeading(`amount ${text.slice(text.lastIndexOf(' in ') + 1)}`);
  return isRatio(unit) || isJust(unit, 'pack', 'count') || unit.includes(' or ') ? '' : unit;
}
