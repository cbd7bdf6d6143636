// A finding as the command and the library word it: one line, with its cures as flags to paste.
import { InputError } from '../../messages/inputError.js';
import type { Message } from '../../messages/message.js';
import { quoted } from '../../messages/quoted.js';
import { quoteFor, type Shell } from '../../messages/shell.js';
import { flagOf } from '../../messages/wording.js';
import { flagsOf } from '../flags.js';
import { listRows } from '../rowList.js';
import type { Cure, Finding, RowCure } from './finding.js';
import { describeKind, listNames } from './lists.js';
import { sentenceOf } from './sentences.js';

/** Their cure names a column, which means nothing to someone who typed a line. */
const CURED_BY_TYPING: readonly Finding['kind'][] = ['notUsedUp', 'numberedNames'];

export function asLine(finding: Finding, shell: Shell): string {
  const { row, text } = partsOf(finding, shell);
  return row === undefined ? text : `row ${row}: ${text}`;
}

export function refusalOf(doubt: Finding): InputError {
  const { row, text } = partsOf(doubt, 'posix');
  return new InputError(text, row, 'row');
}

/** The findings about a table that has no doubts. */
export function asMessages(findings: readonly Finding[], shell: Shell): Message[] {
  return findings.map((finding) => ({
    rank: finding.rank === 'note' ? 'note' : 'warning',
    text: asLine(finding, shell),
  }));
}

function partsOf(finding: Finding, shell: Shell): { row: number | undefined; text: string } {
  const { cause, advice, listsRows } = sentenceOf(finding, flagOf);
  const [first, ...alike] = listsRows ? [] : finding.cells;
  const cures = CURED_BY_TYPING.includes(finding.kind) ? [] : finding.cures;
  const given = cures.filter(({ options }) => flagsOf(options).length > 0);
  // A doubt offers its cures alike. A plan has been made on one of them, so that comes last.
  const taken = finding.rank === 'doubt' ? undefined : given.find(({ confirms }) => confirms);
  const others = given.filter((cure) => cure !== taken).map((cure) => describeCure(cure, shell));

  // In a warning, a bare "give" would read as an order.
  const isBare = taken && !taken.rows && !advice;
  const offer = `${isBare ? 'to change that, give' : 'give'} ${others.join(', or ')}`;
  const ways = [advice, others.length > 0 && offer];
  const clauses = [
    cause,
    alike.length > 0 && `the same goes for ${listRows(alike)} (${listNames(alike)})`,
    ways.filter(Boolean).join(', or '),
    taken && `${quoteFor(shell, flagsOf(taken.options))} silences this warning`,
  ];
  return { row: first?.number, text: clauses.filter(Boolean).join('; ') };
}

function describeCure({ options, outcome, confirms, planned, rows }: Cure, shell: Shell): string {
  const flags = quoteFor(shell, flagsOf(options));
  if (rows) return `${flags} to ${effectOnRows(rows)}`;
  if (planned) return `${flags} to plan the ${describeKind(options.onlyUnit!, planned)}`;
  if (outcome === undefined) return confirms ? `${flags} to read it as it is` : flags;
  if (options.countColumn && !options.amountColumn) {
    return `${flags} to multiply by ${quoted(outcome)}`;
  }
  const isColumn = (options.amountColumn ?? options.nameColumn) !== undefined;
  return `${flags} (${isColumn ? quoted(outcome) : outcome})`;
}

/** What it changes or, if it changes nothing, what it settles. */
function effectOnRows({ added, dropped, keep, leaveOut }: RowCure): string {
  const isChange = added.length + dropped.length > 0;
  const [counted, leftOut] = isChange ? [added, dropped] : [keep, leaveOut];
  const effects = [
    counted.length > 0 && `count ${listRows(counted)}`,
    leftOut.length > 0 && `leave out ${listRows(leftOut)}`,
  ];
  return effects.filter(Boolean).join(' and ');
}
