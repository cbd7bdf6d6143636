// A finding as the command and the library word it: one line, with its cures as flags to paste.
import { InputError } from '../../messages/inputError.js';
import type { Message } from '../../messages/message.js';
import { quoted } from '../../messages/quoted.js';
import { quoteFor, type Shell } from '../../messages/shell.js';
import { flagOf } from '../../messages/wording.js';
import { flagsOf } from '../flags.js';
import { listRows } from '../rowList.js';
import type { Cure, Finding } from './finding.js';
import { listNames } from './lists.js';
import { sentenceOf } from './sentences.js';

const AS_IT_IS = 'as it is read now';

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
  const likewise = alike.length > 0 && `likewise ${listRows(alike)} (${listNames(alike)})`;
  const ways = [advice, ...describeCures(finding, shell)].filter(Boolean).join(', or ');
  return { row: first?.number, text: [cause, likewise, ways].filter(Boolean).join('; ') };
}

/** A doubt offers its cures alike. A plan has been made on one of them, so that comes last. */
function describeCures({ kind, rank, cures }: Finding, shell: Shell): string[] {
  // Its cure names a column, which means nothing to someone who typed a line.
  if (kind === 'notUsedUp') return [];
  const given = cures.filter(({ options }) => flagsOf(options).length > 0);
  const taken = rank === 'doubt' ? undefined : given.find(({ confirms }) => confirms);
  const others = given.filter((cure) => cure !== taken).map((cure) => describeCure(cure, shell));
  return [
    ...(others.length > 0 ? [`give ${others.join(' or ')}`] : []),
    ...(taken ? [`confirm with ${quoteFor(shell, flagsOf(taken.options))}`] : []),
  ];
}

function describeCure(cure: Cure, shell: Shell): string {
  const effect = effectOf(cure);
  return quoteFor(shell, flagsOf(cure.options)) + (effect && ` (${effect})`);
}

function effectOf({ options, outcome, confirms, rows }: Cure): string {
  if (rows) {
    const changes = [
      rows.added.length > 0 && `with ${listRows(rows.added)}`,
      rows.dropped.length > 0 && `without ${listRows(rows.dropped)}`,
    ];
    return changes.filter(Boolean).join(', ') || AS_IT_IS;
  }
  if (outcome === undefined) return confirms ? AS_IT_IS : '';
  const isColumn = (options.amountColumn ?? options.nameColumn) !== undefined;
  return isColumn ? quoted(outcome) : outcome;
}
