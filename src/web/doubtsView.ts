// The doubts about a table, each with a button for every way to settle it.
import { quoted } from '../messages/quoted.js';
import { MARK_NAMES } from '../table/flags.js';
import type { Cure, Doubt, NamedRow, RowDecision } from '../table/reading/audit/doubt.js';
import { button, byId, make } from './dom.js';
import { asSentence } from './fields.js';

export interface DoubtEvents {
  readonly onCure: (options: Cure['options']) => void;
  readonly onTicks: (ticks: ReadonlyMap<number, boolean>) => void;
}

const NAMED_ROWS = 3;

export function showDoubts(doubts: readonly Doubt[], events: DoubtEvents): void {
  const list = byId('doubts');
  const hadFocus = list.contains(document.activeElement);
  list.replaceChildren(...doubts.map((doubt) => doubtItem(doubt, events)));
  // The buttons are new ones, so the keyboard's place has to be given back.
  if (hadFocus) (list.querySelector('button') ?? byId('status')).focus({ preventScroll: true });
}

function doubtItem(doubt: Doubt, { onCure, onTicks }: DoubtEvents): HTMLElement {
  const { row, cause, advice, cures, alike = [], decisions = [] } = doubt;
  const sentences = [
    row === undefined ? cause : `row ${row}: ${cause}`,
    alike.length > 0 && `so it is with ${listNamedRows(alike)}`,
    advice,
  ];
  const text = sentences.flatMap((sentence) => (sentence ? asSentence(sentence) : [])).join(' ');
  const buttons = [
    ...cures
      .filter(({ options }) => options.rows === undefined)
      .map((cure) => button(describeCure(cure), () => onCure(cure.options))),
    ...decisions.map((decision) =>
      button(describeDecision(decision), () => onTicks(ticksOf(decision))),
    ),
  ];
  return make('li', [make('p', [text]), make('p', buttons, 'row')]);
}

function ticksOf({ keep, leaveOut }: RowDecision): Map<number, boolean> {
  return new Map([
    ...keep.map(({ number }) => [number, true] as const),
    ...leaveOut.map(({ number }) => [number, false] as const),
  ]);
}

/** '"Oil"', '"Oil" and "Gin"', or '"Oil", "Gin", "Rum" and 6 more'. */
function listNamedRows(rows: readonly NamedRow[]): string {
  const names = rows.slice(0, NAMED_ROWS).map(({ name }) => quoted(name));
  const last = rows.length > NAMED_ROWS ? `${rows.length - NAMED_ROWS} more` : names.pop()!;
  return names.length > 0 ? `${names.join(', ')} and ${last}` : last;
}

function describeDecision({ keep, leaveOut }: RowDecision): string {
  if (keep.length === 0) return `Leave out ${listNamedRows(leaveOut)}`;
  if (leaveOut.length === 0) return `Keep ${listNamedRows(keep)}`;
  return `Keep only ${listNamedRows(keep)}`;
}

function describeCure({ options, effect }: Cure): string {
  const { sheet, decimal, amountColumn, nameColumn } = options;
  if (sheet) return `Use sheet ${quoted(sheet)} (${effect})`;
  if (decimal) return `Decimal ${MARK_NAMES[decimal]} (${effect})`;
  if (amountColumn) return `Amounts in ${amountColumn} (${effect})`;
  if (nameColumn) return `Names in ${nameColumn} (${effect})`;
  return effect;
}
