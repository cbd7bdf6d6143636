// The picture of a packing that is too large to draw in full: a bar for each run of neighbours.
import { contentsOf, type Drawing, type Panel, type View } from './drawing.js';
import { BOLD, colourOf, element, INKS, label, paint, TO_THE_LEFT } from './svg.js';
import { boldWidth, textWidth } from './textWidth.js';

const MAX_BANDS = 25;
const BAND_PITCH = 20;
const BAND_HEIGHT = 13;
const GAP = 8;

/** A run of substances or containers: the sums of its two shades, and what is wrong in it. */
interface Band {
  readonly from: number;
  readonly count: number;
  readonly sums: [number, number];
  fault?: string;
}

/** O(n log n + containers) time. The picture has at most 25 bars a side. */
export function drawSummary(drawing: Drawing, view: View): [Panel, Panel] {
  const { amounts, capacity } = drawing.instance;
  const isStepping = view.step !== undefined;
  const left = amounts.slice();

  const [containerBands, containerBand] = makeBands(drawing.containerCount);
  let index = 0;
  for (const portions of contentsOf(drawing, view.step)) {
    const band = containerBand(index++);
    let room = capacity;
    for (const [slot, { substance, amount }] of portions.entries()) {
      left[substance] -= Number(amount);
      room -= Number(amount);
      band.sums[Math.min(slot, 1)] += Math.min(Math.max(Number(amount), 0), capacity);
    }
    if (room < 0) band.fault ??= `${index} is overfull`;
    if (portions.length > 2) band.fault ??= `${index} has ${portions.length} portions`;
  }

  const sorted = (isStepping ? left : amounts).toSorted().reverse();
  const [substanceBands, substanceBand] = makeBands(sorted.length);
  sorted.forEach((amount, rank) => {
    substanceBand(rank).sums[0] += amount;
  });
  const faulty = isStepping || drawing.isUnpacked ? -1 : left.findIndex((amount) => amount !== 0);
  if (faulty >= 0) {
    const fault = left[faulty] > 0 ? 'left over' : 'overdrawn';
    substanceBand(sorted.indexOf(amounts[faulty])).fault = `#${faulty + 1} is ${fault}`;
  }

  const longest = Math.max(
    longestOf(substanceBands, capacity),
    longestOf(containerBands, capacity),
  );
  const widthOf = (amount: number): number => (amount / longest) * (view.isNarrow ? 180 : 300);
  return [
    drawBands(
      isStepping ? 'Left to pour' : 'Substances',
      substanceBands,
      [colourOf(1)],
      capacity,
      widthOf,
    ),
    drawBands('Containers', containerBands, [colourOf(0), colourOf(7)], capacity, widthOf),
  ];
}

/** The largest average among the bands, or the capacity if that is more. */
function longestOf(bands: readonly Band[], capacity: number): number {
  return Math.max(capacity, ...bands.map(({ sums, count }) => (sums[0] + sums[1]) / count));
}

/** Equal runs over `count` things, and the way to find the run of each. */
function makeBands(count: number): [Band[], (index: number) => Band] {
  const size = Math.max(Math.ceil(count / MAX_BANDS), 1);
  const bands = Array.from({ length: Math.ceil(count / size) }, (_, band): Band => {
    const from = band * size;
    return { from, count: Math.min(size, count - from), sums: [0, 0] };
  });
  return [bands, (index) => bands[Math.floor(index / size)]];
}

function drawBands(
  heading: string,
  bands: readonly Band[],
  colours: readonly string[],
  capacity: number,
  widthOf: (amount: number) => number,
): Panel {
  const barWidth = widthOf(longestOf(bands, capacity));
  const ranges = bands.map(({ from, count }) =>
    count > 1 ? `${from + 1}–${from + count}` : `${from + 1}`,
  );
  const barStart = Math.max(0, ...ranges.map(textWidth)) + GAP;
  const faultWidth = Math.max(
    0,
    ...bands.map(({ fault }) => (fault ? boldWidth(`◀ ${fault}`) + GAP : 0)),
  );

  const rows = bands.map(({ count, sums, fault }, row) => {
    const y = (row + 0.5) * BAND_PITCH;
    const bar = { y: y - BAND_HEIGHT / 2, height: BAND_HEIGHT };
    let x = barStart;
    const blocks = colours.map((fill, shade) => {
      const width = widthOf(sums[shade] / count);
      x += width;
      return width > 0
        ? element('rect', {
            ...bar,
            x: x - width,
            width,
            fill,
            stroke: INKS.ink.light,
            'stroke-width': 0.75,
          })
        : '';
    });
    return (
      label(barStart - GAP, y, ranges[row], 'faint', TO_THE_LEFT) +
      element('rect', {
        ...bar,
        x: barStart,
        width: widthOf(capacity),
        ...paint('shade'),
      }) +
      blocks.join('') +
      (fault ? label(barStart + barWidth + GAP, y, `◀ ${fault}`, 'fault', BOLD) : '')
    );
  });
  return {
    heading,
    markup: rows.join(''),
    width: barStart + barWidth + faultWidth,
    height: bands.length * BAND_PITCH,
    capacityAt: barStart + widthOf(capacity),
  };
}
