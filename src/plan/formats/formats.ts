import { drawPicture } from '../../picture/drawPicture.js';
import type { Drawing } from '../../picture/drawing.js';
import { counted } from '../../messages/counted.js';
import { showAmount } from '../../quantity/decimal.js';
import { cautionOn, type NamedPacking, summaryOfPlan } from '../namedPacking.js';
import { shownName } from '../../messages/names.js';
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
  const { instance, packing, used, classCaptions } = named;
  return {
    instance,
    containers: packing,
    containerCount: used,
    title: `${counted(instance.amounts.length, 'substance')} in ${counted(used, 'container')}`,
    caption: [...summaryOfPlan(named), ...listContainersByClass(named)].join(' '),
    caution: cautionOn(named).at(0)?.text,
    nameOf: (substance) => shownName(named.nameOf(substance)),
    shownOf: (substance) => listSharedCells(named, substance),
    classOf: classCaptions && ((substance) => shownName(classCaptions[substance])),
    show: (amount) => showAmount(amount, named),
  };
}

/** "Ethanol · 70%". It stands by every portion, so it has only what all the substance's rows share. */
function listSharedCells({ origins }: NamedPacking, substance: number): string {
  const [first, ...others] = origins!
    .rowsOf(substance)
    .map((row) => origins!.besideNames.of([row]));
  return first
    .filter((text, place) => text !== '' && others.every((cells) => cells[place] === text))
    .join(' · ');
}

/** Which containers each class has, which a picture too large for details would not show. */
function listContainersByClass({ classCaptions, packing, used }: NamedPacking): string[] {
  if (!classCaptions) return [];
  const ranges = new Map<string, string>();
  for (let first = 0, end = 1; first < used && ranges.size <= LISTED_CLASSES; end++) {
    const label = classCaptions[packing.substances[2 * first]];
    if (end < used && classCaptions[packing.substances[2 * end]] === label) continue;
    if (label !== '') ranges.set(label, end > first + 1 ? `${first + 1}–${end}` : `${end}`);
    first = end;
  }
  const listed = [...ranges].map(([label, range], index) =>
    index < LISTED_CLASSES ? `${shownName(label)} in ${range}` : 'and more',
  );
  return listed.length > 0 ? [`Containers by class: ${listed.join(', ')}.`] : [];
}
