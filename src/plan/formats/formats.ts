import { drawPicture } from '../../picture/drawPicture.js';
import type { Drawing } from '../../picture/drawing.js';
import { counted } from '../../messages/counted.js';
import { showAmount } from '../../quantity/decimal.js';
import { cautionOn, type NamedPacking, summaryOfPlan } from '../namedPacking.js';
import { shownName } from '../names.js';
import { planCsv } from './planCsv.js';
import { planJson } from './planJson.js';
import { planText } from './planText.js';

const LISTED_CLASSES = 8;

export type PlanFormat = 'table' | 'csv' | 'json' | 'svg';

/** It gives its text in pieces, as the whole may be longer than a string can be. */
type Writer = (named: NamedPacking, warnings: readonly string[]) => Iterable<string>;

export const FORMATS: Readonly<Record<PlanFormat, Writer>> = {
  table: planText,
  csv: planCsv,
  json: planJson,
  svg: (named, warnings) => [drawPicture({ ...drawingOf(named), warnings })],
};

export function drawingOf(named: NamedPacking): Drawing {
  const { instance, packing, used, classNames } = named;
  return {
    instance,
    containers: packing,
    containerCount: used,
    title: `${counted(instance.amounts.length, 'substance')} in ${counted(used, 'container')}`,
    caption: [...summaryOfPlan(named), ...listContainersByClass(named)].join(' '),
    caution: cautionOn(named).at(0)?.text,
    nameOf: (substance) => nameWithShownCells(named, substance),
    classOf: classNames && ((substance) => shownName(classNames[substance])),
    show: (amount) => showAmount(amount, named),
  };
}

/** "W-01 · Bleach". */
function nameWithShownCells({ nameOf, origins }: NamedPacking, substance: number): string {
  const cells = origins!.besideNames.of(origins!.rowsOf(substance));
  return [shownName(nameOf(substance)), ...cells].filter((text) => text !== '').join(' · ');
}

/** Which containers each class has, which a picture too large for details would not show. */
function listContainersByClass({ classNames, packing, used }: NamedPacking): string[] {
  if (!classNames) return [];
  const ranges = new Map<string, string>();
  for (let first = 0, end = 1; first < used && ranges.size <= LISTED_CLASSES; end++) {
    const label = classNames[packing.substances[2 * first]];
    if (end < used && classNames[packing.substances[2 * end]] === label) continue;
    if (label !== '') ranges.set(label, end > first + 1 ? `${first + 1}–${end}` : `${end}`);
    first = end;
  }
  const listed = [...ranges].map(([label, range], index) =>
    index < LISTED_CLASSES ? `${shownName(label)} in ${range}` : 'and more',
  );
  return listed.length > 0 ? [`Containers by class: ${listed.join(', ')}.`] : [];
}
