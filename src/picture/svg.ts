// The marks that a picture is made of. All text goes through `escapeText`.
import { printable } from '../messages/printable.js';

export const FONT_SIZE = 13;

/** Light colours are attributes, which every renderer knows. The style sheet darkens them. */
export const INKS = {
  paper: { light: '#ffffff', dark: '#15181d' },
  ink: { light: '#1c2128', dark: '#e8ebf0' },
  faint: { light: '#59636e', dark: '#a3adba' },
  fault: { light: '#b3141f', dark: '#ff8f8a' },
  shade: { light: '#eceff3', dark: '#2a303a' },
} as const;

export type Ink = keyof typeof INKS;
export type SvgAttributes = Readonly<Record<string, string | number | undefined>>;

export function escapeText(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** An element. `content` is markup, so users' text must have been escaped. */
export function element(name: string, attributes: SvgAttributes, content = ''): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(
      ([key, value]) =>
        ` ${key}="${typeof value === 'number' ? Math.round(value * 100) / 100 : value}"`,
    );
  return `<${name}${written.join('')}${content === '' ? '/>' : `>${content}</${name}>`}\n`;
}

/** The attributes for a fill and an outline in the picture's own inks. */
export function paint(fill: Ink | undefined, stroke?: Ink): SvgAttributes {
  const classes = [fill && `fill-${fill}`, stroke && `stroke-${stroke}`].filter(Boolean);
  return {
    class: classes.join(' '),
    fill: fill ? INKS[fill].light : 'none',
    stroke: stroke && INKS[stroke].light,
  };
}

export function darkStyle(): string {
  const rules = Object.entries(INKS).map(
    ([ink, { dark }]) =>
      `.twofill .fill-${ink}{fill:${dark}}.twofill .stroke-${ink}{stroke:${dark}}`,
  );
  return element('style', {}, `@media screen and (prefers-color-scheme:dark){${rules.join('')}}`);
}

/** Text whose middle is at height `y`. */
export function label(
  x: number,
  y: number,
  text: string,
  ink: Ink = 'ink',
  more: SvgAttributes = {},
): string {
  return text === ''
    ? ''
    : element('text', { x, y: y + 4.5, ...paint(ink), ...more }, escapeText(text));
}

export const BOLD = { 'font-weight': 'bold' } as const;
export const TO_THE_LEFT = { 'text-anchor': 'end' } as const;

/**
 * A substance's colour: pale enough for dark digits, and far in hue and tone from its neighbours'.
 */
export function colourOf(substance: number): string {
  const hue = (205 + substance * 137.508) % 360;
  const lightness = [0.76, 0.86, 0.71][substance % 3];
  const chroma = 0.6 * (1 - lightness);
  const channel = (offset: number): string => {
    const sector = (offset + hue / 30) % 12;
    const value = lightness - chroma * Math.max(-1, Math.min(sector - 3, 9 - sector, 1));
    return Math.round(255 * value)
      .toString(16)
      .padStart(2, '0');
  };
  return `#${channel(0)}${channel(8)}${channel(4)}`;
}

const DIGIT_WIDTH = 7;

export function badgeWidth(substance: number): number {
  return DIGIT_WIDTH * String(substance + 1).length + 17;
}

/** A block of a substance's colour, with its number on it if there is room. */
export function swatch(
  substance: number,
  x: number,
  y: number,
  width: number,
  height: number,
): string {
  const ink = INKS.ink.light;
  const block = {
    x,
    y: y - height / 2,
    width,
    height,
    fill: colourOf(substance),
    stroke: ink,
    'stroke-width': 0.75,
  };
  const digits = {
    x: x + width / 2,
    y: y + 4,
    fill: ink,
    'font-size': 11,
    'text-anchor': 'middle',
  };
  const hasRoom = width >= badgeWidth(substance) - 5;
  return element('rect', block) + (hasRoom ? element('text', digits, `#${substance + 1}`) : '');
}
