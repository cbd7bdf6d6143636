// What the words of a heading say about its column, in English and a few other languages.
import { isKnownUnit, isRatio, unitKey } from '../../quantity/units.js';

export function wordsIn(words: string): RegExp {
  return new RegExp(`(?<!\\p{L})(${words.replaceAll(' ', '|')})(?!\\p{L})`, 'iu');
}

const MEASURE_WORDS = 'volumes? vol mass weight volumen objętość masse gewicht объ[её]м 体积 容量';
const MEASURE = wordsIn(MEASURE_WORDS);
const AMOUNT = wordsIn(
  `${MEASURE_WORDS} amounts? amt quantity quantities qty menge quantité cantidad quantità ` +
    'quantidade ilość количество 数量 量',
);
const OTHER_NUMBER = wordsIn(
  'id no nr lp pos number index row code sku lot batch cas year date expiry shelf room ph price ' +
    'cost preis prix precio cena density dichte purity conc concentration konzentration stężenie ' +
    'dilution molarity molar molecular formula atomic mw temperature temp capacity',
);
const PACK_WORDS =
  'pack package packing bottle vial tube can drum box bag jar case carton flasche gebinde';
const COUNT = wordsIn(
  `(${PACK_WORDS})(e?s|n) count pcs pieces units anzahl stück szt sztuk liczba`,
);
const PACK_SIZE = wordsIn(`${PACK_WORDS} size each größe opakowanie`);
const NAME = wordsIn(
  'names? substances? chemicals? reagents? materials? liquids? ingredients? products? items? samples? ' +
    'compounds? stoff substanz bezeichnung nom nombre nome nazwa substancja название 名称 名前',
);
const ASIDE = wordsIn(
  'suppliers? vendors? manufacturers? brand company maker owner user lieferant hersteller fournisseur ' +
    'proveedor dostawca producent source group category class hazard location notes? comments? remarks?',
);
const OTHER_HEADING = wordsIn('description what stock left needed required remaining available');
const LABEL = wordsIn(
  'run experiment project order version revision page week plate protocol size total count operator author by',
);
const UNIT =
  /^(\p{L}+ )?(units?|uom|einheit|unité|unidad|jednostka|j\.? ?m\.?|单位)( of measure(ment)?| miary)?$/iu;
/** Units that do not convert, and that only brackets show to be units. */
const OTHER_UNIT = new RegExp(
  `^(${PACK_WORDS.replaceAll(' ', '|')}|barrel|drop|piece|pc|unit|[mµμunp]?mol|I?U)(e?s)?$`,
  'iu',
);
/** Units that are also words, chemical symbols or labels. */
const DOUBTFUL_UNIT = /^(\p{L}|cc|cl|dl|hl|nl|kl|gr|lt|qt|ton|dag|kilo|cup)$/u;

export function headsAmounts(heading: string): boolean {
  return (
    !headsOtherNumbers(heading) && (AMOUNT.test(heading) || isKnownUnit(unitInHeading(heading)))
  );
}

/** Whether it says volume or mass, where "quantity" could be a count. */
export function headsMeasure(heading: string): boolean {
  return MEASURE.test(heading);
}

/** Numbers that are surely no amounts: "Price per litre", but not "Volume per batch". */
export function headsOtherNumbers(heading: string): boolean {
  return heading === '#' || (OTHER_NUMBER.test(heading) && heading.search(AMOUNT) !== 0);
}

/** "Bottles", "No. of packs", "Qty". */
export function headsCount(heading: string): boolean {
  return COUNT.test(heading) || /^(qty|quantity|containers|number|[nx×])\.?$/i.test(heading);
}

export function headsPackSize(heading: string): boolean {
  return PACK_SIZE.test(heading);
}

/** 2 if the heading is just a word for names, 1 if it holds one, and 0 if not. */
export function headsNames(heading: string): number {
  const word = headsAside(heading) ? undefined : NAME.exec(heading)?.[0];
  return word === undefined ? 0 : word === heading ? 2 : 1;
}

/** Text that tells of a substance and is not its name: a supplier, a place, a note. */
export function headsAside(heading: string): boolean {
  return ASIDE.test(heading);
}

/** Whether it is just one of the words that head columns. */
export function isHeadingWord(text: string): boolean {
  return [AMOUNT, OTHER_NUMBER, NAME, ASIDE, OTHER_HEADING].some(
    (words) => words.exec(text)?.[0] === text,
  );
}

/** Whether it introduces a fact about the whole table, as "Date" or "Run:" does in a title. */
export function isLabel(text: string): boolean {
  return text.endsWith(':') || headsOtherNumbers(text) || LABEL.test(text);
}

export function headsUnits(heading: string): boolean {
  return UNIT.test(heading);
}

/** Where the amounts' heading starts in a header with single spaces, or −1. */
export function startOfAmountHeading(line: string): number {
  const word = line.search(AMOUNT);
  return word < 0 && headsAmounts(line) ? line.lastIndexOf(' ') + 1 : word;
}

/** The unit anywhere in a heading, as in "Volume (mL) needed", "amount_kg" or "EUR/L". Or ''. */
export function unitInHeading(given: string): string {
  if (given.length > 200) return '';
  const heading = given.replaceAll('^', '').replace(/(?<=\p{Ll}{3})(?=\p{Lu})/gu, ' ');
  const ratio = ratioIn(heading);
  if (ratio) return ratio;

  for (const [, inside] of heading.matchAll(/[([（]\s*(?:in )?([^()[\]（）]*?)\s*[)\]）]/g)) {
    if (isKnownUnit(inside) || isRatio(inside) || OTHER_UNIT.test(inside)) {
      return inside;
    }
    // With a factor, as in "(1000 L)", it is a unit of its own that nothing converts.
    if (
      /^([x×] ?)?(100+|thousands?)\b/i.test(inside) &&
      unitInHeading(inside.replace(/^\S*\d|^\S+/, ''))
    ) {
      return inside;
    }
  }
  // A unit after a number, as in "for 1 L", is not the column's.
  const words =
    heading.replace(/(?<!\p{L})\d[\d.,]* ?\p{L}+/gu, '0').match(/fl\.? oz|[\p{L}\p{N}]+/giu) ?? [];
  const units = words.filter((word, index) => {
    const isLikely = index === words.length - 1 || !DOUBTFUL_UNIT.test(word.toLowerCase());
    return (
      isKnownUnit(word) &&
      (isLikely || (/^[Llg]$/.test(word) && (index === 0 || AMOUNT.test(heading))))
    );
  });
  return new Set(units.map(unitKey)).size > 1 ? units.join(' or ') : (units[0] ?? '');
}

/** "Volume/mL" is no ratio, but the way that scientists give a unit. */
function ratioIn(heading: string): string | undefined {
  const pairs = heading.matchAll(/([\p{L}\p{Sc}]+) ?(\/|(?<= )per ) ?(\d* ?\p{L}+3?)/gu);
  for (const [, above, sign, below] of pairs) {
    const isUnitAfterName = sign === '/' && (AMOUNT.test(above) || /^[Vm]$/.test(above));
    const isRate = sign === '/' ? isRatio(`${above}/${below}`) : isRatio(`/${below}`);
    if (isRate && !isUnitAfterName) return `${above}/${below}`;
  }
  return undefined;
}
