import { quoted } from '../messages/quoted.js';
import { listRows } from '../table/rowList.js';
import type { Substance, Table } from '../table/table.js';
import { counted } from '../messages/counted.js';
import type { Message } from '../messages/message.js';

/** Which substances may share a container. */
export interface Classes {
  /** Equal for those that may, and rising in the order in which the classes first appear. */
  readonly classOf: Int32Array;
  /**
   * Each substance's class as the table first spells it, or '' if it is not known. Undefined if
   * no classes are kept apart.
   */
  readonly classNames: readonly string[] | undefined;
}

const LISTED_CLASSES = 8;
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

/** Case and the spaces around a class do not count. One that is not known is like no other. */
export function classesOf({ substances, keepApart }: Table, messages: Message[]): Classes {
  const classOf = new Int32Array(substances.length);
  if (!keepApart) return { classOf, classNames: undefined };

  const labels = substances.map((substance) => String(substance.class ?? '').trim());
  const keys = labels.map(keyOf);
  const knownKeys = new Set([...new Set(keys)].filter((key) => !isUnknown(key)));
  // Among classes that are words, a 0 is what a lookup made of a blank.
  if ([...knownKeys].some((key) => /\p{L}/u.test(key))) knownKeys.delete('0');

  const classes = new Map<string, { label: string; first: number; size: number }>();
  const unknown: number[] = [];
  const classNames = keys.map((key, index) => {
    if (!classes.has(key) && knownKeys.has(key)) {
      classes.set(key, { label: labels[index], first: index, size: 0 });
    }
    const known = classes.get(key);
    classOf[index] = known?.first ?? index;
    if (known) known.size++;
    else unknown.push(index);
    return known?.label ?? '';
  });

  if (classes.size > 0) {
    messages.push({ rank: 'note', text: `found ${listClasses([...classes.values()])}` });
  }
  if (unknown.length > 0) {
    const where = listSubstances(unknown, substances);
    messages.push({
      rank: 'note',
      text: `the class is blank or not known in ${where}; such a substance shares with nothing`,
    });
  }
  return { classOf, classNames };
}

function keyOf(label: string): string {
  return label.normalize().toUpperCase().toLowerCase();
}

/** "acid (?)", "Unknown waste", "n/a (ask)", "#REF!" and "-". */
function isUnknown(key: string): boolean {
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

function listClasses(classes: readonly { label: string; size: number }[]): string {
  const listed = classes
    .slice(0, LISTED_CLASSES)
    .map(({ label, size }) => `${quoted(label)} (${counted(size, 'substance')})`);
  if (classes.length > LISTED_CLASSES) listed.push(`and ${classes.length - LISTED_CLASSES} more`);
  return `${classes.length} ${classes.length === 1 ? 'class' : 'classes'}: ${listed.join(', ')}`;
}

/** A table that a program made may have no rows, and its substances then count from 1. */
function listSubstances(indices: readonly number[], substances: readonly Substance[]): string {
  const hasRows = indices.every((index) => substances[index].row !== undefined);
  const rows = indices.map((index) => ({ number: hasRows ? substances[index].row! : index + 1 }));
  return listRows(rows, hasRows ? 'row' : 'substance');
}
