import { drawDetail } from './detail.js';
import type { Drawing, Panel, View } from './drawing.js';
import { drawSummary } from './summary.js';
import {
  BOLD,
  darkStyle,
  element,
  escapeText,
  FONT_SIZE,
  INKS,
  label,
  paint,
  TO_THE_LEFT,
} from './svg.js';
import { BOLD_STRETCH, boldWidth, textWidth, wrap } from './textWidth.js';

const MAX_DETAILED_CONTAINERS = 200;
/** A valid packing has at most two portions a container. This leaves room for amounts of 0. */
const MAX_DETAILED_BARS = 3 * MAX_DETAILED_CONTAINERS;

const MARGIN = 16;
const PANEL_GAP = 36;
const LINE_HEIGHT = 18;
const HEADING_HEIGHT = 26;
const FONTS = 'system-ui, Segoe UI, Helvetica, Arial, sans-serif';

const HOW_TO_READ = {
  detail:
    'Bars show the substances as they came and the containers as filled, to one scale. A substance has the same number and colour throughout.',
  summary:
    'This is a summary, as there are too many to draw one by one. Each bar is the average of a run, with the substances sorted from the largest. A container shows its first portion and then its second.',
};

/** A picture that stands alone: the substances beside the containers, to one scale. */
export function drawPicture(drawing: Drawing, view: View = {}): string {
  const isDetailed = fitsInDetail(drawing);
  const capacity = `capacity ${drawing.show(drawing.instance.capacity)}`;
  const [first, second] = (isDetailed ? drawDetail : drawSummary)(drawing, view).map((panel) =>
    headed(panel, capacity),
  );
  const innerWidth = view.isNarrow
    ? Math.max(first.width, second.width)
    : first.width + PANEL_GAP + second.width;

  let y = MARGIN;
  const paragraph = (text: string, ink: 'ink' | 'faint' | 'fault', isBold = false): string => {
    let markup = '';
    for (const line of wrap(text, isBold ? innerWidth / BOLD_STRETCH : innerWidth)) {
      markup += label(MARGIN, y + LINE_HEIGHT / 2, line, ink, isBold ? BOLD : {});
      y += LINE_HEIGHT;
    }
    return markup;
  };
  const place = ({ markup }: Panel, x: number, top: number): string =>
    element('g', { transform: `translate(${Math.round(x)} ${Math.round(top)})` }, markup);

  const alerts = [
    ...(drawing.caution ? [`Caution: ${drawing.caution}`] : []),
    ...(drawing.warnings ?? []).map((warning) => `Warning: ${warning}`),
  ];
  let body =
    paragraph(drawing.title, 'ink', true) +
    paragraph(drawing.caption, drawing.isWrong ? 'fault' : 'faint', drawing.isWrong);
  for (const alert of alerts) body += paragraph(alert, 'ink', true);
  if (!isDetailed) body += paragraph(HOW_TO_READ.summary, 'faint');
  y += MARGIN;
  const secondTop = view.isNarrow ? y + first.height + MARGIN : y;
  body +=
    place(first, MARGIN, y) +
    place(second, MARGIN + (view.isNarrow ? 0 : first.width + PANEL_GAP), secondTop);

  const width = Math.ceil(innerWidth + 2 * MARGIN);
  const height = Math.ceil(Math.max(y + first.height, secondTop + second.height) + MARGIN);
  const howToRead = HOW_TO_READ[isDetailed ? 'detail' : 'summary'];
  const description = [drawing.caption, ...alerts, howToRead].join(' ');
  const head =
    element('title', { id: 'twofill-title' }, escapeText(drawing.title)) +
    element('desc', { id: 'twofill-desc' }, escapeText(description)) +
    darkStyle() +
    hatching() +
    element('rect', { width, height, rx: 6, ...paint('paper') });
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    class: 'twofill',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'aria-labelledby': 'twofill-title twofill-desc',
    'font-family': FONTS,
    'font-size': FONT_SIZE,
  };
  return element('svg', attributes, `\n${head}${body}`);
}

function fitsInDetail({ instance: { amounts, capacity }, containerCount }: Drawing): boolean {
  if (containerCount > MAX_DETAILED_CONTAINERS || amounts.length > MAX_DETAILED_BARS) return false;
  const bars = amounts.reduce((sum, amount) => sum + Math.max(Math.ceil(amount / capacity), 1), 0);
  return bars <= MAX_DETAILED_BARS;
}

/** Puts the heading over a panel, and the labelled capacity line through it. */
function headed(panel: Panel, capacity: string): Panel {
  const { heading, capacityAt: x } = panel;
  const headingWidth = boldWidth(heading);
  const labelWidth = textWidth(capacity) + 6;
  // The label goes left of the line if it fits there, and otherwise under the heading.
  const fitsBeside = headingWidth + labelWidth + 6 <= x;
  const labelY = LINE_HEIGHT / 2 + (fitsBeside ? 0 : LINE_HEIGHT);
  const top = HEADING_HEIGHT + labelY - LINE_HEIGHT / 2;
  const height = top + panel.height;
  const line = {
    x1: x,
    x2: x,
    y1: labelY - 6,
    y2: height,
    'stroke-dasharray': '4 3',
    ...paint(undefined, 'faint'),
  };
  const markup =
    label(0, LINE_HEIGHT / 2, heading, 'ink', BOLD) +
    (labelWidth <= x
      ? label(x - 6, labelY, capacity, 'faint', TO_THE_LEFT)
      : label(x + 6, labelY, capacity, 'faint')) +
    element('g', { transform: `translate(0 ${top})` }, panel.markup) +
    element('line', line);
  return {
    ...panel,
    markup,
    height,
    width: Math.max(panel.width, labelWidth <= x ? 0 : x + labelWidth),
  };
}

function hatching(): string {
  const tile = {
    id: 'twofill-hatch',
    width: 5,
    height: 5,
    patternUnits: 'userSpaceOnUse',
    patternTransform: 'rotate(45)',
  };
  return element(
    'defs',
    {},
    element('pattern', tile, element('rect', { width: 1.5, height: 5, fill: INKS.fault.light })),
  );
}
