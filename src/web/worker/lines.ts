// A row of the grid as a choice knows it.
import { isKnownUnit } from '../../quantity/units.js';
import { hasNumber, shownText } from '../../table/cells/cell.js';
import type { Row } from '../../table/cells/grid.js';
import type { Line } from '../work/ticks.js';

export function lineOf(row: Row): Line {
  const { number, cells, cut } = row;
  const texts = cut ? [cut.name] : cells.filter((cell) => !hasNumber(cell)).map(shownText);
  // While its amount is retyped, a line may be "Gin:" or "Gin L".
  const words = texts.join(' ').split(/[\s:=,;–-]+/);
  return {
    number,
    content: contentOf(row),
    name: words.filter((word) => word !== '' && !isKnownUnit(word)).join(' '),
  };
}

export function contentOf({ cells }: Row): string {
  return cells.map(shownText).join('\t').trimEnd();
}
