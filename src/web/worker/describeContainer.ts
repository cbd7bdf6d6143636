// A container as the page, the paper and the labels show it.
import { colourOf } from '../../picture/svg.js';
import type { Statement } from '../../mixing/cells.js';
import { keyOfLabel } from '../../mixing/classKeys.js';
import { NOT_KNOWN } from '../../mixing/classNames.js';
import { freeRoomOf, type NamedPacking, slotsOf } from '../../plan/namedPacking.js';
import { givenName, shownName } from '../../messages/names.js';
import type { Origins } from '../../plan/rows/origins.js';
import { showAmount } from '../../quantity/decimal.js';
import { hazardsOf, sourceOf } from '../../table/source/sourceRow.js';
import type { ShownContainer, ShownOrigin, ShownPortion } from '../calls.js';

export function describeContainer(named: NamedPacking, index: number): ShownContainer {
  const { packing, classCaptions } = named;
  const slots = slotsOf(named, index);
  const free = freeRoomOf(named, index);
  return {
    number: index + 1,
    portions: slots.map((slot) => describePortion(named, slot)),
    free: free === 0 ? 'full' : `${shownName(showAmount(free, named))} free`,
    class: classCaptions && (shownName(classCaptions[packing.substances[slots[0]]]) || NOT_KNOWN),
  };
}

function describePortion(named: NamedPacking, slot: number): ShownPortion {
  const { instance, packing, nameOf, origins, keptAlone } = named;
  const substance = packing.substances[slot];
  const amount = packing.amounts[slot];
  return {
    name: shownName(nameOf(substance)),
    amount: shownName(showAmount(amount, named)),
    share: amount / instance.capacity,
    colour: colourOf(substance),
    isKeptAlone: keptAlone?.has(substance) ?? false,
    origin: origins && describeOrigin(origins, substance, slot),
  };
}

function describeOrigin(origins: Origins, substance: number, slot: number): ShownOrigin {
  const row = origins.table.substances[origins.rowsAt(slot)[0]];
  const source = sourceOf(row)!;
  const { columns } = source;
  const { besideNames } = origins;
  const cells = origins.shownAt(slot).map((text, place) => ({
    heading: besideNames.headings[place],
    text,
    isContents:
      columns.contents !== undefined && place === besideNames.placeOf(columns.contents.heading),
  }));
  return {
    row: row.row!,
    name: givenName(row),
    isNumbered:
      origins.rowsOf(substance).length === 1 &&
      origins.gathered.names[substance] !== givenName(row),
    cells: cells.filter(({ text }) => text !== ''),
    hazards: ticksFirst(hazardsOf(source)).map(({ heading = '', text }) => ({
      heading: shownName(heading),
      text: shownName(text) || NOT_KNOWN,
      key: `${heading} ${keyOfLabel(text)}`,
    })),
  };
}

/** After "ADR: 3", a bare "Toxic" would seem to stand under that heading. */
function ticksFirst(statements: readonly Statement[]): Statement[] {
  return statements.toSorted((one, other) => Number(!!one.heading) - Number(!!other.heading));
}
