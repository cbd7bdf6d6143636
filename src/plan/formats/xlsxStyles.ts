// The formats of a workbook's cells. A cell gives its format by a number.
import { escaped, MAIN } from './xlsxText.js';

const GENERAL = 0;
/** This number format keeps text as text when it is edited. */
const TEXT = 49;
const FIRST_CUSTOM = 164;

const STYLES = {
  text: { numberFormat: TEXT, alignment: 'horizontal="left" indent="1" wrapText="1"' },
  centred: { numberFormat: GENERAL, alignment: 'horizontal="center"' },
  number: { numberFormat: GENERAL, alignment: 'horizontal="right" indent="1"' },
};
export type Style = keyof typeof STYLES;

/** Each style comes in each of these forms, by the place of its row. */
const FORMS = {
  inGroup: 'fontId="0" borderId="0"',
  lastInGroup: 'fontId="0" borderId="1"',
  heading: 'fontId="1" borderId="1"',
};
export type Form = keyof typeof FORMS;

/** Excel holds about 200. Further numbers get the general format. */
const MAX_CUSTOM = 150;

/** The formats that a workbook's cells have asked for so far. */
export class CellFormats {
  private readonly numbers = new Map<string, number>();
  private readonly cellFormats = ['<xf/>'];
  private readonly customIds = new Map<string, number>();

  /** `code` is a number format, such as "0.00%", to take the place of the style's own. */
  numberOf(style: Style, form: Form, code = ''): number {
    const key = `${style} ${form} ${code}`;
    if (!this.numbers.has(key)) {
      const { numberFormat, alignment } = STYLES[style];
      this.numbers.set(key, this.cellFormats.length);
      this.cellFormats.push(
        `<xf numFmtId="${code ? this.idOf(code) : numberFormat}" ${FORMS[form]} applyNumberFormat="1" applyFont="1" applyBorder="1" applyAlignment="1">` +
          `<alignment ${alignment} vertical="top"/></xf>`,
      );
    }
    return this.numbers.get(key)!;
  }

  private idOf(code: string): number {
    const { customIds } = this;
    if (!customIds.has(code) && customIds.size < MAX_CUSTOM) {
      customIds.set(code, FIRST_CUSTOM + customIds.size);
    }
    return customIds.get(code) ?? GENERAL;
  }

  /** It is to be read after the sheets are written. */
  *xml(): Generator<string> {
    const font = '<sz val="10"/><name val="Arial"/>';
    yield `<styleSheet xmlns="${MAIN}">`;
    if (this.customIds.size > 0) {
      yield `<numFmts count="${this.customIds.size}">`;
      for (const [code, id] of this.customIds) {
        yield `<numFmt numFmtId="${id}" formatCode="${escaped(code)}"/>`;
      }
      yield '</numFmts>';
    }
    yield `<fonts count="2"><font>${font}</font><font><b/>${font}</font></fonts>`;
    yield '<fills count="2"><fill><patternFill patternType="none"/></fill>';
    yield '<fill><patternFill patternType="gray125"/></fill></fills>';
    yield '<borders count="2"><border/>';
    yield '<border><left/><right/><top/><bottom style="thin"><color auto="1"/></bottom></border></borders>';
    yield '<cellStyleXfs count="1"><xf/></cellStyleXfs>';
    yield `<cellXfs count="${this.cellFormats.length}">${this.cellFormats.join('')}</cellXfs>`;
    yield '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>';
    yield '</styleSheet>';
  }
}
