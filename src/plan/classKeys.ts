// When two classes are the same, and when a class is not known.
import type { Substance } from '../table/table.js';

/** A spreadsheet's error in any language, such as #N/A, #WERT! or Err:502. "#3" is a class. */
const ERROR = /^(#[¡¿]?\p{L}{2}|#\p{L}\/|#.*[!?]$|err:\d)/iu;
/** Ways to say "not known" that are a whole cell, without its spaces and marks: "Na salts" is a class. */
const NOT_KNOWN = new Set(
  `na nan nd nk null nil blank empty error todo unk tbd tbc tba do idem same ka bd jw нд 同上`.split(
    ' ',
  ),
);
/** Ways to say it anywhere in a cell, by the start of their words. */
const NOT_KNOWN_STEMS = [
  'un(known|kown|identif|classif|categor|assign|specif|determin|defin|label|mark|sure|clear|certain|confirm|verif|test)',
  '(not|non|no|never|dont|don t)( yet| been)? ?(know|sure|found|set|avail|applic|identif|classif|determin|specif|assign|label|test|check|confirm|data|info|idea)',
  'to ?be ?(determin|confirm|decid|check|identif|classif|test)',
  '(tb[acd]|n a)( |$)',
  'missing|pending|mystery|maybe|possibl|probabl|suspect|ditto|as ?above|see ?(above|m?sds)',
  'unbekannt|unklar|keine angabe|nicht (bekannt|klassif|eingestuft)',
  'inconnu|desconoc|desconhec|sconosciut|onbekend|nieznan|brak ?danych|неизвест',
];
const SAYS_NOT_KNOWN = new RegExp(`(^| )(${NOT_KNOWN_STEMS.join('|')})|不明|未知`, 'u');

/** What may stand between the hazards of one cell. Only the first that a cell has counts. */
const SEPARATORS = [/[;\n；]/, /[,，、]/, /[/|&]|\+(?= ?[\p{L}\d])| and /u, /(?<=\d) (?=[a-z]+\d)/];

/** A substance's class in each column. */
export function labelsOf(substance: Substance): string[] {
  const labels = substance.classes?.length ? substance.classes : [substance.class];
  return labels.map((label) => String(label ?? '').trim());
}

export function hasClass(substance: Substance): boolean {
  const isGiven = substance.class !== undefined || substance.classes !== undefined;
  return isGiven && labelsOf(substance).some((label) => label !== '');
}

/** Equal for substances that agree in every column, and undefined for one that is not known in some. */
export function classKeys(substances: readonly Substance[]): (string | undefined)[] {
  const labels = substances.map(labelsOf);
  const length = labels.reduce((most, some) => Math.max(most, some.length), 0);
  const columns = Array.from({ length }, (_, column) =>
    knownKeys(labels.map((some) => some[column] ?? '')),
  );
  return labels.map((some) => {
    const keys = columns.map((known, column) => known.get(some[column]));
    return keys.includes(undefined) ? undefined : keys.join('');
  });
}

/** The key of each of a column's labels that names a class. Case does not count. */
function knownKeys(labels: readonly string[]): Map<string, string> {
  const keys = new Map<string, string>();
  for (const label of new Set(labels)) {
    if (!isUnknown(folded(label))) keys.set(label, keyOfLabel(label));
  }
  // Among classes that are words, a 0 is what a lookup made of a blank.
  if ([...keys.keys()].some(hasLetter)) keys.delete('0');
  return keys;
}

/** Equal for two spellings of one class. */
export function keyOfLabel(label: string): string {
  return JSON.stringify(termsOf(folded(label)));
}

function folded(label: string): string {
  return label.normalize().toUpperCase().toLowerCase();
}

/** "flammable, toxic" is "toxic, flammable". The order of numbers counts: "1,4" is not "4,1". */
function termsOf(label: string): string[] {
  const separator = SEPARATORS.find((candidate) => candidate.test(label));
  const terms = separator ? label.split(separator).map((term) => term.trim()) : [];
  const named = terms.filter((term) => term !== '');
  return named.length > 0 && named.every(hasLetter) ? named.sort() : [label];
}

function hasLetter(text: string): boolean {
  return /\p{L}/u.test(text);
}

/** "acid (?)", "Unknown waste", "n/a (ask)", "#REF!" and "-". */
export function isUnknown(key: string): boolean {
  const plain = key.normalize('NFKC');
  const wordsIn = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];
  const beforeRemark = wordsIn(plain.split(/[(,;:]| - /)[0] || plain).join('');
  return (
    beforeRemark === '' ||
    NOT_KNOWN.has(beforeRemark) ||
    SAYS_NOT_KNOWN.test(wordsIn(plain).join(' ')) ||
    /[?¿]/.test(plain) ||
    ERROR.test(key)
  );
}
