// The table as it was read, with a control for each choice that the user can make about it.
import { counted } from '../messages/counted.js';
import { printable } from '../messages/printable.js';
import type { Preview, ShownRow } from '../table/preview.js';
import { type FindRank, rankFinder } from '../table/findings/finding.js';
import type { Role } from '../table/reading/reading.js';
import { button, byId, make } from './dom.js';

export interface GridEvents {
  readonly onRole: (column: number, role: Role | undefined) => void;
  /** The rows from one number to another, both included, have been ticked or unticked. */
  readonly onRange: (from: number, to: number, isTicked: boolean) => void;
  readonly onSheet: (name: string) => void;
  readonly onMoreRows: () => void;
}

const ROLE_NAMES = {
  name: 'Name',
  amount: 'Amount',
  count: 'Count',
  unit: 'Unit',
  class: 'Keep apart',
  shown: 'Show',
  '': 'Ignore',
};

const MARKS = {
  doubt: { sign: '?', ariaLabel: 'In doubt:' },
  warning: { sign: '!', ariaLabel: 'Warning:' },
};

export class GridView {
  /** Where a range starts that is ticked with the shift key. */
  private lastTicked: number | undefined;

  constructor(private readonly events: GridEvents) {
    byId('sheet').onchange = () => events.onSheet(byId('sheet').value);
  }

  hide(): void {
    byId('reading').hidden = true;
  }

  show(given: Preview): void {
    const preview = withUsedColumnsFirst(given);
    const { tabs, tab, rows, columnsLeftOut } = preview;
    const focused = byId('reading').contains(document.activeElement) && document.activeElement!.id;

    byId('sheet-field').hidden = tabs.length === 0;
    byId('sheet').replaceChildren(
      ...tabs.map(({ name, number, isHidden }) => {
        const label = printable(name) + (isHidden ? ' (hidden)' : '');
        return new Option(label, name, false, number === tab?.number);
      }),
    );
    const findRank = rankFinder(preview.findings);
    const body = rows.flatMap((row) => [
      ...this.gapAbove(row, preview),
      this.bodyRow(row, preview, findRank),
    ]);
    const caption = make('caption', [`And ${counted(columnsLeftOut, 'more column')}.`]);
    byId('grid').replaceChildren(
      make('table', [
        ...(columnsLeftOut > 0 ? [caption] : []),
        make('thead', [this.headRow(preview)]),
        make('tbody', body),
      ]),
    );
    byId('reading').hidden = rows.length === 0 && tabs.length === 0;

    // The controls are new ones, so the keyboard's place has to be given back.
    if (focused) (document.getElementById(focused) ?? byId('grid')).focus({ preventScroll: true });
    else showFirstDoubt();
  }

  private headRow({ columns }: Preview): HTMLElement {
    const heads = columns.map((column) => {
      const offered = Object.entries(ROLE_NAMES).filter(
        ([role]) => role !== 'unit' || column.role === 'unit',
      );
      const select = make(
        'select',
        offered.map(([role, name]) => new Option(name, role)),
      );
      select.id = `column-${column.letters}`;
      select.ariaLabel = `Column ${column.letters}`;
      select.value = column.role ?? '';
      select.onchange = () =>
        this.events.onRole(column.index, (select.value || undefined) as Role | undefined);
      return make('th', [make('span', [column.letters]), select]);
    });
    const cells = [make('th', ['Row']), make('th', ['Read as']), ...heads];
    for (const cell of cells) cell.scope = 'col';
    return make('tr', cells);
  }

  private bodyRow(row: ShownRow, { columns }: Preview, findRank: FindRank): HTMLElement {
    const { number, role } = row;
    const box = Object.assign(make('input', []), {
      type: 'checkbox',
      id: `row-${number}`,
      ariaLabel: `Row ${number}`,
      checked: role === 'substance',
      disabled: !row.canBePicked,
    });
    box.onclick = ({ shiftKey }) => {
      // Safari gives a checkbox no focus when it is clicked.
      box.focus({ preventScroll: true });
      const other = shiftKey ? (this.lastTicked ?? number) : number;
      this.lastTicked = number;
      this.events.onRange(Math.min(number, other), Math.max(number, other), box.checked);
    };
    const head = make('th', [make('label', [box, String(number)])]);
    head.scope = 'row';

    const cell = (text: string, column: number | undefined, className: string): HTMLElement => {
      const rank = findRank(number, column);
      if (!rank) return make('td', [text], className);
      const { sign, ariaLabel } = MARKS[rank];
      const mark = Object.assign(make('b', [sign]), { role: 'img', ariaLabel });
      return make('td', [mark, text], `${className} ${rank}`);
    };
    const readAs = role === 'substance' ? row.amount || 'no amount' : role;
    const cells = row.cells.map((text, place) =>
      cell(text, columns[place].index, columns[place].role ? 'cell' : 'cell ignored'),
    );
    return make('tr', [head, cell(readAs, undefined, 'read-as'), ...cells], role.replace(' ', '-'));
  }

  private gapAbove({ rowsLeftOut, number }: ShownRow, { columns }: Preview): HTMLElement[] {
    if (rowsLeftOut === 0) return [];
    const more = button('Show more', this.events.onMoreRows);
    more.id = `more-above-${number}`;
    const cell = make('td', [make('span', [`${counted(rowsLeftOut, 'row')} not shown `, more])]);
    cell.colSpan = columns.length + 2;
    return [make('tr', [cell], 'gap')];
  }
}

/** However wide the table is, the columns that the plan comes from are then in sight. */
function withUsedColumnsFirst(preview: Preview): Preview {
  const { columns, rows } = preview;
  const isUnused = (place: number): number => Number(columns[place].role === undefined);
  const order = [...columns.keys()].sort((one, other) => isUnused(one) - isUnused(other));
  return {
    ...preview,
    columns: order.map((place) => columns[place]),
    rows: rows.map((row) => ({ ...row, cells: order.map((place) => row.cells[place]) })),
  };
}

/** Scrolls the grid, and not the page. */
function showFirstDoubt(): void {
  const grid = byId('grid');
  const cell = grid.querySelector<HTMLElement>('.doubt');
  if (!cell) return;
  const isHidden = cell.offsetLeft + cell.offsetWidth > grid.clientWidth;
  grid.scrollTo(
    isHidden ? cell.offsetLeft - grid.clientWidth / 2 : 0,
    cell.offsetTop - grid.clientHeight / 2,
  );
}
