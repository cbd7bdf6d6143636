// Which rows of the table a plan's substances and portions come from.
import type { Packing } from '../../core/packing.js';
import type { Table } from '../../table/table.js';
import type { ShownCells } from './shownCells.js';

/** A row is given by its index in the table, and a portion by its slot in the packing. */
export class Origins {
  constructor(
    readonly table: Table,
    readonly shown: ShownCells,
    private readonly packing: Packing,
  ) {}

  rowsOf(substance: number): readonly number[] {
    return [substance];
  }

  rowsAt(slot: number): readonly number[] {
    return [this.packing.substances[slot]];
  }

  /** What stands beside a portion's name, under each of `shown.headings`. */
  shownAt(slot: number): string[] {
    return this.shown.of(this.rowsAt(slot));
  }
}
