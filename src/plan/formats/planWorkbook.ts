// The plan as an xlsx workbook, whose numbers a spreadsheet reads alike in every locale.
import { clipped } from '../../messages/clipped.js';
import { counted } from '../../messages/counted.js';
import { InputError } from '../../messages/inputError.js';
import { type Message, ofRanks } from '../../messages/message.js';
import { formatDecimal, formatFixed, significantDigits } from '../../quantity/decimal.js';
import { CELL_DIGITS } from '../../table/source/cellValues.js';
import {
  cautionOn,
  listCombined,
  type NamedPacking,
  slotsOf,
  summaryOfPlan,
} from '../namedPacking.js';
import { shownName } from '../../messages/names.js';
import { LEAST_WIDTH, widthFor } from './cellSize.js';
import { joiningSheet } from './joiningSheet.js';
import { type RowToWrite, SHEET_ROWS, type SheetToWrite, writeXlsx } from './xlsx.js';

/** In characters. */
const SUMMARY_WIDTH = 90;
/** The title is printed at the head of every page. */
const TITLE_CHARACTERS = 200;

const LABELS = { caution: 'Caution', warning: 'Warning', note: 'Note' } as const;

/**
 * A sheet with a row for each portion; one with all that a person who has only the workbook must
 * know: the summary, the caution and the `messages`; and one that joins the plan to its list.
 *
 * @returns the workbook, and what it gives to tell besides.
 */
export function planWorkbook(
  named: NamedPacking,
  title: string,
  messages: readonly Message[],
): { workbook: Blob; notes: Message[] } {
  if (named.portions >= SHEET_ROWS) {
    throw new InputError(
      `the plan has ${named.portions} portions, but a sheet has only ${SHEET_ROWS - 1} rows for them; write it as CSV`,
    );
  }
  const shownTitle = shownName(clipped(title, TITLE_CHARACTERS));
  const portions = portionsSheet(named, shownTitle);
  const notes = noteLongAmounts(named);
  const joining = joiningSheet(named, portions, notes);
  const summary = summarySheet(named, shownTitle, [...cautionOn(named), ...messages, ...notes]);
  return { workbook: writeXlsx([portions, summary, ...(joining ? [joining] : [])]), notes };
}

function noteLongAmounts({ packing, places }: NamedPacking): Message[] {
  const { length } = packing.amounts.filter(
    (amount) => significantDigits(formatDecimal(amount, places)) > CELL_DIGITS,
  );
  const text = `a spreadsheet holds ${CELL_DIGITS} digits, so it shows ${counted(length, 'amount')} rounded; the CSV has every digit`;
  return length > 0 ? [{ rank: 'note', text }] : [];
}

function portionsSheet(named: NamedPacking, title: string): SheetToWrite {
  const { instance, packing, nameOf, origins, classCaptions, places, unit } = named;
  const amountHeading = unit ? `Amount (${shownName(unit)})` : 'Amount';
  const names = Array.from(instance.amounts, (_, substance) => nameOf(substance));
  const shownHeadings = origins?.besideNames.headings ?? [];
  const columns: SheetToWrite['columns'] = [
    { width: LEAST_WIDTH, style: 'centred' },
    { width: widthFor(names), style: 'text' },
    ...shownWidths(named).map((width) => ({ width, style: 'text' as const })),
    { width: widthFor([amountHeading, formatFixed(instance.capacity, places)]), style: 'number' },
    ...(classCaptions ? [{ width: widthFor(classCaptions), style: 'text' as const }] : []),
  ];
  const heading = [
    'Container',
    'Substance',
    ...shownHeadings,
    amountHeading,
    ...(classCaptions ? ['Class'] : []),
  ];

  function* containers(): Generator<RowToWrite[]> {
    for (let index = 0; index < named.used; index++) {
      yield slotsOf(named, index).map((slot) => [
        index + 1,
        shownName(names[packing.substances[slot]]),
        ...(origins?.shownAt(slot) ?? []),
        Number(formatDecimal(packing.amounts[slot], places)),
        shownName(classCaptions?.[packing.substances[slot]] ?? ''),
      ]);
    }
  }
  const [headline] = summaryOfPlan(named);
  const footer = [shownName(headline), ...cautionOn(named).map(labelled)];
  return { name: 'Plan', columns, heading, groups: containers(), header: title, footer };
}

function shownWidths({ packing, origins }: NamedPacking): number[] {
  if (!origins) return [];
  const slots = [...packing.amounts.keys()].filter((slot) => packing.amounts[slot] > 0);
  const rows = [origins.besideNames.headings, ...slots.map((slot) => origins.shownAt(slot))];
  return origins.besideNames.headings.map((_, column) =>
    widthFor(rows.map((cells) => cells[column])),
  );
}

function summarySheet(
  named: NamedPacking,
  title: string,
  messages: readonly Message[],
): SheetToWrite {
  const byRank = ofRanks(messages, ['caution', 'warning', 'note']);
  const lines = [...summaryOfPlan(named), '', ...byRank.map(labelled), ...listCombined(named)];
  return {
    name: 'Summary',
    columns: [{ width: SUMMARY_WIDTH, style: 'text' }],
    heading: [title],
    groups: [lines.map((line) => [shownName(line)])],
    header: '',
    footer: [],
  };
}

function labelled({ rank, text }: Message): string {
  return `${LABELS[rank]}: ${text}`;
}
