// The ways in which a cell says that something is not known.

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

/** "acid (?)", "Unknown waste", "n/a (ask)", "#REF!" and "-". */
export function isUnknown(text: string): boolean {
  const key = text.toLowerCase();
  const plain = key.normalize('NFKC');
  const wordsIn = (part: string): string[] => part.match(/[\p{L}\p{N}]+/gu) ?? [];
  const beforeRemark = wordsIn(plain.split(/[(,;:]| - /)[0] || plain).join('');
  return (
    beforeRemark === '' ||
    NOT_KNOWN.has(beforeRemark) ||
    SAYS_NOT_KNOWN.test(wordsIn(plain).join(' ')) ||
    /[?¿]/.test(plain) ||
    ERROR.test(key)
  );
}
