// How the page words what the command says with flags. It has no DOM, so the worker can use it too.
import { quoted } from '../messages/quoted.js';
import type { NameOption } from '../messages/wording.js';
import type { Cure, Finding, RowCure } from '../table/findings/finding.js';
import { describeKind, listNames } from '../table/findings/lists.js';
import { sentenceOf } from '../table/findings/sentences.js';
import { MARK_NAMES } from '../table/flags.js';

const NAMED_ROWS = 3;

const FIELDS: Readonly<Record<string, string>> = {
  capacity: '“Capacity”',
  containers: '“Containers”',
  timeLimit: '“Seconds to search”',
  decimal: '“Decimal mark”',
  encoding: '“File encoding”',
  sheet: '“Sheet”',
  nameColumn: '“Name” above a column',
  keepApart: '“Keep apart” above a column',
  keepAlone: '“Keep alone”',
  yesMeans: 'a field under “More options”',
  blankCount: 'a field under “More options”',
};

export const fieldOf: NameOption = (option) => FIELDS[option];

/** With a capital and a full stop. */
export function asSentence(text: string): string {
  // The name twofill has no capital.
  const start = text.startsWith('twofill') ? text[0] : text[0].toUpperCase();
  return start + text.slice(1) + (/[.?]$/.test(text) ? '' : '.');
}

export function describeFinding(finding: Finding): string {
  const { cause, advice, listsRows } = sentenceOf(finding, fieldOf);
  const [first, ...alike] = listsRows ? [] : finding.cells;
  const sentences = [
    first ? `row ${first.number}: ${cause}` : cause,
    alike.length > 0 && `the same goes for ${listNames(alike, NAMED_ROWS)}`,
    advice,
  ];
  return sentences.flatMap((sentence) => (sentence ? asSentence(sentence) : [])).join(' ');
}

/** What its button says. */
export function describeCure({ rank }: Finding, cure: Cure): string {
  const { options, outcome, confirms, planned, rows } = cure;
  const { sheet, encoding, decimal, thousands, yesMeans, amountColumn, countColumn, nameColumn } =
    options;
  if (confirms && rank !== 'doubt') return 'That is right';
  if (rows) return describeRows(rows);
  if (planned) return `Plan only the ${describeKind(options.onlyUnit!, planned)}`;
  if (sheet) return `Use sheet ${quoted(sheet)} (${outcome})`;
  if (decimal) return `Decimal ${MARK_NAMES[decimal]} (${outcome})`;
  if (encoding) return `Read it as ${encoding}`;
  if (thousands) return `It is ${outcome}`;
  if (options.blankCount) return `A blank is ${outcome}`;
  if (yesMeans) return `A yes means that ${outcome}`;
  if (outcome && amountColumn) return `Take the amounts from ${quoted(outcome)}`;
  if (outcome && countColumn) return `Multiply by ${quoted(outcome)}`;
  if (outcome && nameColumn) return `Take the names from ${quoted(outcome)}`;
  return 'keepApart' in options ? 'Go on without that column' : 'Read it as it is';
}

function describeRows({ keep, leaveOut }: RowCure): string {
  if (keep.length === 0) return `Leave out ${listNames(leaveOut, NAMED_ROWS)}`;
  return `${leaveOut.length === 0 ? 'Count' : 'Count only'} ${listNames(keep, NAMED_ROWS)}`;
}
