import { type Row, textOf } from '../cells/grid.js';
import type { Column } from './columns.js';

/** Where the substances are in a grid. */
export interface Layout {
  /** The rows of substances, and of any totals among them. */
  readonly body: readonly Row[];
  readonly amount: Column;
  readonly name: Column | undefined;
  readonly unit: Column | undefined;
  readonly classes: Column | undefined;
  /** The unit of an amount that has none in its row, or ''. */
  readonly defaultUnit: string;
  readonly separator: string | undefined;
}

/** The name in a row, or '' if it is blank or the table has no names. */
export function nameIn({ cells }: Row, { name }: Layout): string {
  return name ? textOf(cells[name.index]) : '';
}
