import { drawPicture } from '../../picture/drawPicture.js';
import type { Drawing } from '../../picture/drawing.js';
import { counted } from '../../words/counted.js';
import { showAmount } from '../../table/quantities/decimal.js';
import { type NamedPacking, summarise } from '../namedPacking.js';
import { shownName } from '../names.js';
import { planCsv } from './planCsv.js';
import { planJson } from './planJson.js';
import { planTable } from './planTable.js';

export type PlanFormat = 'table' | 'csv' | 'json' | 'svg';

/** Each gives its text in pieces, as the whole may be longer than a string can be. */
export const FORMATS: Readonly<Record<PlanFormat, (named: NamedPacking) => Iterable<string>>> = {
  table: planTable,
  csv: planCsv,
  json: planJson,
  svg: (named) => [drawPicture(drawingOf(named))],
};

export function drawingOf(named: NamedPacking): Drawing {
  const { instance, packing, used } = named;
  return {
    instance,
    containers: packing,
    containerCount: used,
    title: `${counted(instance.amounts.length, 'substance')} in ${counted(used, 'container')}`,
    caption: summarise(named).join(' '),
    nameOf: (substance) => shownName(named.nameOf(substance)),
    show: (amount) => showAmount(amount, named),
  };
}
