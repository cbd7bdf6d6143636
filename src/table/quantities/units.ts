const KNOWN_UNIT = new RegExp(
  '^([mcdhunμ]?l|[kmunμ]?g|t|cc|[cd]?m3|(fl ?)?oz|lb|gal|gallon|pint|quart|ounce|pound|tonne|ton|' +
    '(milli|micro|centi)?(litre|liter|litr)|(kilo|milli)?gram(me)?)$',
);

/** The same key for the spellings of one unit: mL and ml, litre and litres, m³ and m3. */
export function unitKey(unit: string): string {
  const key = unit.normalize('NFKC').toLowerCase().replaceAll('.', '');
  return key.length > 2 ? key.replace(/s$/, '') : key;
}

/** Any word may be a unit. These ones also tell an amount from a name such as "2 Propanol". */
export function isKnownUnit(text: string): boolean {
  return text.length < 16 && KNOWN_UNIT.test(unitKey(text));
}

/** The unit in a heading such as "Volume (mL)", "amount_kg" or "litres", or else ''. */
export function unitInHeading(heading: string): string {
  const words = heading.split(/[^\p{L}\p{N}]+/u).filter((word) => word !== '');
  if (/^fl oz$/i.test(words.slice(-2).join(' '))) return words.slice(-2).join(' ');
  const last = words.at(-1) ?? '';
  return isKnownUnit(last) ? last : '';
}
