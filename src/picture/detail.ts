// The picture of every substance and every container.
import { contentsOf, type Drawing, type DrawnPortion, type Panel, type View } from './drawing.js';
import {
  badgeWidth,
  BOLD,
  element,
  escapeText,
  type Ink,
  label,
  paint,
  swatch,
  TO_THE_LEFT,
} from './svg.js';
import { shorten, shortenApart } from './shorten.js';
import { boldWidth, textWidth } from './textWidth.js';

const BAR_HEIGHT = 17;
const CAPTION_HEIGHT = 17;
const SUBSTANCE_PITCH = 22;
const CONTAINER_GAP = 8;
const GAP = 8;
/** The least width of a bar, so that a crumb can still be seen. */
const LEAST_BAR_WIDTH = 1.5;
/** How far an overfull container is drawn past the capacity line. */
const MAX_OVERFLOW = 48;
const MAX_LABELLED_PORTIONS = 4;

/** The width of one capacity, which is the scale of both panels, and the room for a name. */
const SIZES = {
  wide: { bar: 260, name: 240 },
  narrow: { bar: 120, name: 104 },
};

/** What stands beside a bar: a substance with a figure, or just a remark. */
interface Caption {
  readonly substance?: number;
  readonly text: string;
  readonly ink?: Ink;
}

/** The names, or other texts that stand beside the names. Each is given by substance. */
interface TextColumn {
  readonly whole: readonly string[];
  readonly shortened: readonly string[];
  /** With the gap after it, or 0 if it is empty. */
  readonly width: number;
  /** Without it, that of the caption. */
  readonly ink?: Ink;
}

export function drawDetail(drawing: Drawing, view: View): [Panel, Panel] {
  const contents = [...contentsOf(drawing, view.step)];
  const left = Array.from(drawing.instance.amounts, BigInt);
  for (const { substance, amount } of contents.flat()) left[substance] -= BigInt(amount);
  const detail = new Detail(drawing, view);
  return [detail.substances(left), detail.containers(contents)];
}

class Detail {
  private readonly barWidth: number;
  private readonly badgeWidth: number;
  private readonly columns: readonly TextColumn[];
  /** Room for any figure up to the largest amount, so that nothing moves from step to step. */
  private readonly figureWidth: number;

  constructor(
    private readonly drawing: Drawing,
    private readonly view: View,
  ) {
    const sizes = view.isNarrow ? SIZES.narrow : SIZES.wide;
    const { amounts, capacity } = drawing.instance;
    this.barWidth = sizes.bar;
    this.badgeWidth = badgeWidth(amounts.length - 1);
    const textsBy = (textOf: Drawing['nameOf'] | undefined): string[] =>
      Array.from(amounts, (_, substance) => textOf?.(substance) ?? '');
    this.columns = [
      textColumn(textsBy(drawing.nameOf), sizes.name),
      textColumn(textsBy(drawing.shownOf), sizes.name),
      textColumn(textsBy(drawing.classOf), 0.7 * sizes.name, 'faint'),
    ];
    const digits = String(Math.max(capacity, ...amounts)).length;
    this.figureWidth = textWidth(drawing.show(10n ** BigInt(digits) - 1n));
  }

  /** A bar for each substance. It wraps at the capacity, so each line is one container's worth. */
  substances(left: readonly bigint[]): Panel {
    const { instance, show, isUnpacked } = this.drawing;
    const isStepping = this.view.step !== undefined;
    const barStart = this.captionWidth() + GAP;
    const capacityAt = barStart + this.barWidth;
    let markup = '';
    let y = SUBSTANCE_PITCH / 2;
    let width = capacityAt;

    for (const [substance, amount] of instance.amounts.entries()) {
      const rest = left[substance];
      const ink = isStepping && rest === 0n ? 'faint' : 'ink';
      markup += this.caption(0, y, { substance, text: show(isStepping ? rest : amount), ink });

      // The solid part is what is still to pour while stepping, and otherwise what was poured.
      const isFaulty = !isStepping && !isUnpacked && rest !== 0n;
      const solid = isStepping ? Number(rest) : amount - (isFaulty && rest > 0n ? Number(rest) : 0);
      for (let from = 0; from === 0 || from < amount; from += instance.capacity) {
        const upTo = (end: number): number => Math.max(Math.min(end - from, instance.capacity), 0);
        markup += this.substanceLine(substance, barStart, y, upTo(solid), upTo(amount));
        y += SUBSTANCE_PITCH;
      }
      if (!isFaulty) continue;

      const text = rest > 0n ? `▲ ${show(rest)} left over` : `▲ ${show(-rest)} too much poured`;
      markup += this.caption(barStart, y - 2, { text, ink: 'fault' });
      width = Math.max(width, barStart + boldWidth(text));
      y += SUBSTANCE_PITCH;
    }
    const heading = isStepping ? 'Left to pour' : 'Substances';
    return { heading, markup, width, height: y - SUBSTANCE_PITCH / 2, capacityAt };
  }

  private substanceLine(
    substance: number,
    x: number,
    y: number,
    solid: number,
    whole: number,
  ): string {
    const filled = solid > 0 ? swatch(substance, x, y, this.scaled(solid), BAR_HEIGHT) : '';
    if (solid === whole) return filled;
    const start = x + this.scaled(solid);
    const width = this.scaled(whole - solid);
    if (this.view.step === undefined) return filled + crossedOut(start, y, width);
    return filled + outline(start, y, width, 'faint', { 'stroke-dasharray': '2 2' });
  }

  /** An outline for each container, with its portions inside and their captions beside it. */
  containers(contents: readonly (readonly DrawnPortion[])[]): Panel {
    const barStart = textWidth(String(this.drawing.containerCount)) + GAP;
    const capacityAt = barStart + this.barWidth;
    const anyOverfull = contents.some((portions) => this.overflowOf(portions) > 0n);
    const captionStart = capacityAt + GAP + (anyOverfull ? MAX_OVERFLOW : 0);
    let markup = '';
    let top = 0;
    let width = captionStart + this.captionWidth();

    for (const [index, portions] of contents.entries()) {
      const captions = this.captionsOf(portions, index);
      const height = CAPTION_HEIGHT * Math.max(captions.length, 2) + CONTAINER_GAP;
      const y = top + height / 2;
      if (index + 1 === this.view.step) {
        markup += element('rect', {
          x: -4,
          y: top + 1,
          width: width + 8,
          height: height - 2,
          rx: 4,
          ...paint('shade'),
        });
      }
      markup += label(barStart - GAP, y, String(index + 1), 'faint', TO_THE_LEFT);
      markup += this.container(barStart, y, portions);
      for (const [line, caption] of captions.entries()) {
        markup += this.caption(
          captionStart,
          y + CAPTION_HEIGHT * (line - (captions.length - 1) / 2),
          caption,
        );
        if (caption.ink === 'fault') {
          width = Math.max(width, captionStart + boldWidth(caption.text));
        }
      }
      top += height;
    }
    return { heading: 'Containers', markup, width, height: top, capacityAt };
  }

  private container(x: number, y: number, portions: readonly DrawnPortion[]): string {
    const isOverfull = this.overflowOf(portions) > 0n;
    const limit = this.barWidth + (isOverfull ? MAX_OVERFLOW - GAP : 0);
    let markup = '';
    let filled = 0;
    for (const { substance, amount } of portions.slice(0, MAX_LABELLED_PORTIONS)) {
      if (amount <= 0) continue;
      const start = Math.min(filled, limit - LEAST_BAR_WIDTH);
      filled = Math.min(start + this.scaled(Number(amount)), limit);
      markup += swatch(substance, x + start, y, filled - start, BAR_HEIGHT);
    }
    if (isOverfull) {
      markup += crossedOut(x + this.barWidth, y, Math.max(filled - this.barWidth, LEAST_BAR_WIDTH));
    }
    const isWrong = isOverfull || portions.length > 2;
    return (
      markup +
      outline(x, y, this.barWidth, isWrong ? 'fault' : 'ink', {
        'stroke-width': isWrong ? 2.5 : 1.25,
      })
    );
  }

  private captionsOf(portions: readonly DrawnPortion[], index: number): Caption[] {
    const { show } = this.drawing;
    const captions: Caption[] = portions
      .slice(0, MAX_LABELLED_PORTIONS)
      .map(({ substance, amount }) => ({ substance, text: show(amount) }));
    const overflow = this.overflowOf(portions);
    if (overflow > 0n) captions.push({ text: `◀ overfull by ${show(overflow)}`, ink: 'fault' });
    if (portions.length > 2) captions.push({ text: `◀ ${portions.length} portions`, ink: 'fault' });
    if (portions.length === 0 && index < (this.view.step ?? Infinity)) {
      captions.push({ text: 'empty', ink: 'faint' });
    }
    return captions;
  }

  private caption(x: number, y: number, { substance, text, ink = 'ink' }: Caption): string {
    if (substance === undefined) return label(x, y, text, ink, ink === 'fault' ? BOLD : {});
    let markup = swatch(substance, x, y, this.badgeWidth, 14);
    let start = x + this.badgeWidth + GAP;
    for (const column of this.columns) {
      markup += cellOf(column, substance, start, y, column.ink ?? ink);
      start += column.width;
    }
    const figure = shorten(text, this.figureWidth);
    return markup + label(x + this.captionWidth(), y, figure, ink, TO_THE_LEFT);
  }

  private captionWidth(): number {
    const textsWidth = this.columns.reduce((sum, { width }) => sum + width, 0);
    return this.badgeWidth + GAP + textsWidth + this.figureWidth;
  }

  private overflowOf(portions: readonly DrawnPortion[]): bigint {
    return portions.reduce(
      (sum, { amount }) => sum + BigInt(amount),
      -BigInt(this.drawing.instance.capacity),
    );
  }

  private scaled(amount: number): number {
    return amount <= 0
      ? 0
      : Math.max((amount / this.drawing.instance.capacity) * this.barWidth, LEAST_BAR_WIDTH);
  }
}

function textColumn(whole: readonly string[], room: number, ink?: Ink): TextColumn {
  const shortened = shortenApart(whole, room);
  const widest = Math.max(0, ...shortened.map(textWidth));
  return { whole, shortened, width: widest > 0 ? widest + GAP : 0, ink };
}

/** A text that is shortened is whole in its tooltip. */
function cellOf(column: TextColumn, substance: number, x: number, y: number, ink: Ink): string {
  const whole = column.whole[substance];
  const markup = label(x, y, column.shortened[substance], ink);
  if (column.shortened[substance] === whole) return markup;
  return element('g', {}, element('title', {}, escapeText(whole)) + markup);
}

function outline(
  x: number,
  y: number,
  width: number,
  ink: Ink,
  more: Record<string, string | number>,
): string {
  return element('rect', {
    x,
    y: y - BAR_HEIGHT / 2,
    width,
    height: BAR_HEIGHT,
    ...paint(undefined, ink),
    ...more,
  });
}

/** Marks a stretch of a bar as at fault, by hatching as well as by colour. */
function crossedOut(x: number, y: number, width: number): string {
  return outline(x, y, width, 'fault', { 'stroke-width': 2, fill: 'url(#twofill-hatch)' });
}
