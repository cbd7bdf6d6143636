import { quoted } from '../messages/quoted.js';
import { listRows } from '../table/rowList.js';
import type { Substance, Table } from '../table/table.js';
import { counted } from '../messages/counted.js';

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
/** Ways to say "not known" or "as above", in small letters and without spaces or marks. */
const NOT_KNOWN = new Set(
  `na nan nd nk null nil undefined blank empty error missing pending todo unknown unk unsure unclear
  unclassified unassigned unspecified undetermined unlabelled unlabeled tbd tbc tba nodata noinfo
  notknown notsure notfound notset notavailable notapplicable notdetermined notspecified notassigned
  nottested dontknow tobedetermined tobeconfirmed tobedecided ditto do idem same asabove sameasabove
  seeabove seesds seemsds unbekannt ka inconnu inconnue desconocido desconhecido sconosciuto onbekend
  nieznany nieznana nieznane brakdanych bd jw неизвестно нд 不明 未知 同上`.split(/\s+/),
);

/** Case and the spaces around a class do not count. One that is not known is like no other. */
export function classesOf({ substances, keepApart }: Table, notes: string[]): Classes {
  const classOf = new Int32Array(substances.length);
  if (!keepApart) return { classOf, classNames: undefined };

  const classes = new Map<string, { label: string; first: number; size: number }>();
  const unknown: number[] = [];
  const classNames = substances.map((substance, index) => {
    const label = String(substance.class ?? '').trim();
    const key = label.normalize().toUpperCase().toLowerCase();
    if (!classes.has(key) && !isUnknown(key)) classes.set(key, { label, first: index, size: 0 });
    const known = classes.get(key);
    classOf[index] = known?.first ?? index;
    if (known) known.size++;
    else unknown.push(index);
    return known?.label ?? '';
  });

  if (classes.size > 0) notes.push(`found ${listClasses([...classes.values()])}`);
  if (unknown.length > 0) {
    const where = listSubstances(unknown, substances);
    notes.push(`the class is blank or not known in ${where}; such a substance shares with nothing`);
  }
  return { classOf, classNames };
}

/** A doubt ("acid?") or a remark ("unknown (ask)") does not make a class known. */
function isUnknown(key: string): boolean {
  const word = key.split(/[(,;:]| - /)[0] || key;
  const letters = word.normalize('NFKC').replace(/[^\p{L}\p{N}]/gu, '');
  return letters === '' || NOT_KNOWN.has(letters) || ERROR.test(key) || key.endsWith('?');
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
