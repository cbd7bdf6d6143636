// The doubts about a table, each with a button for every way to settle it.
import { quoted } from '../messages/quoted.js';
import { MARK_NAMES } from '../table/flags.js';
import type { Preview } from '../table/preview.js';
import type { Cure, Doubt, NamedRow, RowDecision } from '../table/reading/audit/doubt.js';
import { button, byId, make } from './dom.js';
import { asSentence } from './fields.js';

export interface DoubtEvents {
  /** `rows` are those that have the doubt. */
  readonly onCure: (options: Cure['options'], rows: readonly number[]) => void;
  readonly onTicks: (ticks: ReadonlyMap<number, boolean>) => void;
}

const NAMED_ROWS = 3;

export function showDoubts(preview: Preview | undefined, events: DoubtEvents): void {
  const list = byId('doubts');
  const hadFocus = list.contains(document.activeElement);
  list.replaceChildren(
    ...(preview?.doubts ?? []).map((doubt) => doubtItem(doubt, preview!.isTyped, events)),
  );
  // The buttons are new ones, so the keyboard's place has to be given back.
  if (hadFocus) (list.querySelector('button') ?? byId('status')).focus({ preventScroll: true });
}

function doubtItem(doubt: Doubt, isTyped: boolean, { onCure, onTicks }: DoubtEvents): HTMLElement {
  const { row, cause, advice, cures, alike = [], decisions = [] } = doubt;
  const sentences = [
    row === undefined ? cause : `row ${row}: ${cause}`,
    alike.length > 0 && `so it is with ${listNamedRows(alike)}`,
    advice,
  ];
  const text = sentences.flatMap((sentence) => (sentence ? asSentence(sentence) : [])).join(' ');
  const rows = [row ?? [], alike.map(({ number }) => number)].flat();
  const buttons = [
    ...cures
      .filter(({ options }) => options.rows === undefined)
      .map((cure) => button(describeCure(cure, isTyped), () => onCure(cure.options, rows))),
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

function describeCure({ options, effect }: Cure, isTyped: boolean): string {
  const { sheet, decimal, amountColumn, nameColumn } = options;
  if (sheet) return `Use sheet ${quoted(sheet)} (${effect})`;
  if (decimal) return `Decimal ${MARK_NAMES[decimal]} (${effect})`;
  if (amountColumn) return `Amounts in ${amountColumn} (${effect})`;
  if (nameColumn && isTyped) return `Read it as it is (${effect})`;
  if (nameColumn) return `Names in ${nameColumn} (${effect})`;
  return effect[0].toUpperCase() + effect.slice(1);
}
