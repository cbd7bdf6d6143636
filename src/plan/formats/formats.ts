import { drawPicture } from '../../picture/drawPicture.js';
import type { Drawing } from '../../picture/drawing.js';
import { counted } from '../../words/counted.js';
import { UNPRINTABLE } from '../../words/printable.js';
import { showAmount } from '../measured.js';
import { type NamedPacking, summarise } from '../namedPacking.js';
import { shownName } from '../names.js';
import { planCsv } from './planCsv.js';
import { dataOf } from './planData.js';
import { planTable } from './planTable.js';

export type PlanFormat = 'table' | 'csv' | 'json' | 'svg';

export const FORMATS: Readonly<Record<PlanFormat, (named: NamedPacking) => string>> = {
  table: planTable,
  csv: planCsv,
  json: planJson,
  svg: (named) => drawPicture(drawingOf(named)),
};

function planJson(named: NamedPacking): string {
  const escape = (character: string): string =>
    character === '\n' ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  // JSON.stringify leaves some characters raw that a terminal obeys.
  return `${JSON.stringify(dataOf(named), null, 2).replace(UNPRINTABLE, escape)}\n`;
}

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
