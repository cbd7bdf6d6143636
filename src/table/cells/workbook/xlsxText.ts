// The texts of an xlsx file, and their fonts.
import { BLANK, type Cell } from '../cell.js';
import type { XmlAttributes } from './archive.js';
import { type Font, richTextCell, type Run } from './richText.js';
import { textCell } from './sheet.js';

/** A run with a font of its own takes nothing from the cell's. */
const PLAIN_FONT: Font = { isStruck: false };

/** Gathers a text from its runs, without the guides to its pronunciation. */
export class RunCollector {
  private runs: Run[] = [];
  private font: Font = {};
  private isInRun = false;
  private isInGuide = false;

  open(tag: string, attributes: XmlAttributes): void {
    this.isInGuide ||= tag === 'rPh';
    this.isInRun = tag === 't' && !this.isInGuide;
    if (tag === 'is' || tag === 'si' || tag === 'r') this.font = {};
    else this.font = tag === 'rPr' ? PLAIN_FONT : withProperty(this.font, tag, attributes);
  }

  add(text: string): void {
    if (this.isInRun) this.runs.push({ text: unescaped(text), font: this.font });
  }

  close(tag: string): void {
    this.isInGuide &&= tag !== 'rPh';
    this.isInRun = false;
  }

  /** Whether a part of the text so far has a font of its own. */
  get isRich(): boolean {
    return this.runs.some(({ font }) => font.isStruck !== undefined);
  }

  cell(isCellStruck: boolean): Cell {
    return this.runs.length === 0 ? BLANK : richTextCell(this.runs, isCellStruck);
  }

  clear(): void {
    this.runs.length = 0;
  }
}

/** The font after an element such as `<strike/>` or `<vertAlign val="superscript"/>`. */
export function withProperty(font: Font, tag: string, { val }: XmlAttributes): Font {
  if (tag === 'strike') return { ...font, isStruck: val !== '0' && val !== 'false' };
  if (tag !== 'vertAlign' || val === 'baseline') return font;
  return { ...font, script: val === 'subscript' ? 'sub' : 'super' };
}

export function plainTextCell(text: string): Cell {
  return textCell(unescaped(text));
}

/** A character that XML cannot hold is stored as in "_x000D_". */
function unescaped(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/gi, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}
