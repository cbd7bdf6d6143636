// Which rows of the table a plan's substances and portions come from.
import type { Packing } from '../../core/packing.js';
import type { Substance, Table } from '../../table/table.js';
import { BesideNames } from './besideNames.js';
import type { Gathered } from './gatherRows.js';
import { rowNumber } from './rowNumbers.js';

/** What a portion takes from one row. */
export interface Part {
  readonly row: number;
  readonly amount: number;
}

/** A row is given by its index in the table, and a portion by its slot in the packing. */
export class Origins {
  private madeBesideNames: BesideNames | undefined;
  private readonly combinedParts: ReadonlyMap<number, readonly Part[]>;

  constructor(
    readonly table: Table,
    readonly gathered: Gathered,
    rowAmounts: Float64Array,
    private readonly packing: Packing,
  ) {
    this.combinedParts = pourInTurn(gathered.members, rowAmounts, packing);
  }

  /** Made when it is first needed, as it is not for the CSV and the JSON. */
  get besideNames(): BesideNames {
    this.madeBesideNames ??= new BesideNames(this.table.substances, this.gathered.namesakes);
    return this.madeBesideNames;
  }

  /** The table's rows of these indices. */
  tableRows(indices: readonly number[]): Substance[] {
    return indices.map((index) => this.table.substances[index]);
  }

  rowsOf(substance: number): readonly number[] {
    return this.gathered.members[substance];
  }

  /** The same rows, as the file numbers them. */
  rowNumbersOf(substance: number): number[] {
    return this.rowsOf(substance).map((row) => rowNumber(this.table.substances, row));
  }

  partsAt(slot: number): readonly Part[] {
    const { substances, amounts } = this.packing;
    return (
      this.combinedParts.get(slot) ?? [
        { row: this.rowsOf(substances[slot])[0], amount: amounts[slot] },
      ]
    );
  }

  rowsAt(slot: number): readonly number[] {
    const parts = this.combinedParts.get(slot);
    return parts?.map(({ row }) => row) ?? this.rowsOf(this.packing.substances[slot]);
  }

  /** What stands beside a portion's name, under each of `besideNames.headings`. */
  shownAt(slot: number): string[] {
    return this.besideNames.of(this.rowsAt(slot));
  }
}

/**
 * The parts of each portion of a combined substance, by slot. Its rows are poured in the table's
 * order, each until it is empty. O(rows + slots).
 */
function pourInTurn(
  members: Gathered['members'],
  rowAmounts: Float64Array,
  packing: Packing,
): Map<number, Part[]> {
  const partsBySlot = new Map<number, Part[]>();
  const left = rowAmounts.slice();
  const emptiedRows = new Uint32Array(members.length);
  packing.substances.forEach((substance, slot) => {
    let room = packing.amounts[slot];
    if (room === 0 || members[substance].length === 1) return;
    const parts: Part[] = [];
    while (room > 0) {
      const row = members[substance][emptiedRows[substance]];
      const amount = Math.min(left[row], room);
      if (amount > 0) parts.push({ row, amount });
      room -= amount;
      left[row] -= amount;
      if (left[row] === 0) emptiedRows[substance]++;
    }
    partsBySlot.set(slot, parts);
  });
  return partsBySlot;
}
