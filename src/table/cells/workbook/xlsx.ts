// The parts of an xlsx file that its sheets depend on: their list, their texts and their styles.
import { getFormatFromId } from 'numfmt';
import type { Cell } from '../cell.js';
import { type Archive, isTrue, localName } from './archive.js';
import type { Font } from './richText.js';
import type { OpenSheet } from './sheet.js';
import { type CellStyle, readSheet, type Shared } from './xlsxSheet.js';
import { RunCollector, withProperty } from './xlsxText.js';

interface Link {
  readonly id: string;
  /** The last word of its type, such as "worksheet". */
  readonly kind: string;
  readonly path: string;
}

export function findWorkbookPart(archive: Archive): string | undefined {
  const linked = linksOf(archive, '').find(({ kind }) => kind === 'officeDocument')?.path;
  return [linked, 'xl/workbook.xml'].find((path) => path?.endsWith('.xml') && archive.has(path));
}

export function readXlsx(archive: Archive, workbook: string, open: OpenSheet): void {
  const sheets: { name: string; id: string; isHidden: boolean }[] = [];
  let awaitsCalculation = false;
  let startsIn1904 = false;
  archive.visit(workbook, {
    open(tag, attributes) {
      if (tag === 'calcPr') awaitsCalculation = isTrue(attributes.fullCalcOnLoad);
      if (tag === 'workbookPr') startsIn1904 ||= isTrue(attributes.date1904);
      if (tag !== 'sheet') return;
      const id = Object.entries(attributes).find(([name]) => localName(name) === 'id')?.[1];
      const isHidden = (attributes.state ?? 'visible') !== 'visible';
      sheets.push({ name: attributes.name ?? '', id: id ?? '', isHidden });
    },
  });

  const links = linksOf(archive, workbook);
  const pathOf = (kind: string): string | undefined =>
    links.find((link) => link.kind === kind && archive.has(link.path))?.path;
  const shared: Shared = {
    ...readTexts(archive, pathOf('sharedStrings') ?? 'xl/sharedStrings.xml'),
    styles: readStyles(archive, pathOf('styles') ?? 'xl/styles.xml'),
    awaitsCalculation,
    startsIn1904,
  };
  const linkOf = new Map(links.map((link) => [link.id, link]));
  for (const { name, id, isHidden } of sheets) {
    const link = linkOf.get(id);
    const sheet = open(name, isHidden);
    if (link?.kind === 'worksheet' && !sheet.isCutShort) {
      readSheet(archive, link.path, shared, sheet);
    }
  }
}

/** What a part links to, or for '' what the archive itself does. */
function linksOf(archive: Archive, part: string): Link[] {
  const nameStart = part.lastIndexOf('/') + 1;
  const list = `${part.slice(0, nameStart)}_rels/${part.slice(nameStart)}.rels`;
  const links: Link[] = [];
  if (!archive.has(list)) return links;
  archive.visit(list, {
    open(tag, { Id: id = '', Type: type = '', Target: target = '', TargetMode: mode }) {
      if (tag !== 'Relationship' || mode === 'External') return;
      const { pathname } = new URL(target, `file:///${part}`);
      const path = archive.has(pathname) ? pathname : decodeURIComponent(pathname);
      links.push({ id, kind: type.slice(type.lastIndexOf('/') + 1), path: path.slice(1) });
    },
  });
  return links;
}

function readTexts(archive: Archive, path: string): Pick<Shared, 'texts' | 'struckTexts'> {
  const texts: Cell[] = [];
  const struckTexts = new Map<number, Cell>();
  if (!archive.has(path)) return { texts, struckTexts };
  const runs = new RunCollector();
  archive.visit(path, {
    open: (tag, attributes) => runs.open(tag, attributes),
    text: (text) => runs.add(text),
    close(tag) {
      if (tag !== 'si') return runs.close(tag);
      if (runs.isRich) struckTexts.set(texts.length, runs.cell(true));
      texts.push(runs.cell(false));
      runs.clear();
    },
  });
  return { texts, struckTexts };
}

function readStyles(archive: Archive, path: string): CellStyle[] {
  const styles: CellStyle[] = [];
  if (!archive.has(path)) return styles;
  const custom = new Map<string | undefined, string | undefined>();
  const fonts: Font[] = [];
  /** Other lists have elements of the same names. */
  let list: string | undefined;
  archive.visit(path, {
    open(tag, attributes) {
      const { numFmtId = '0', formatCode, fontId = '0' } = attributes;
      if (tag === 'numFmt') custom.set(numFmtId, formatCode);
      else if (tag === 'fonts' || tag === 'cellXfs') list = tag;
      else if (list === 'fonts') {
        fonts.push(tag === 'font' ? {} : withProperty(fonts.pop() ?? {}, tag, attributes));
      } else if (list === 'cellXfs' && tag === 'xf') {
        styles.push({
          format: custom.get(numFmtId) ?? getFormatFromId(Number(numFmtId)),
          isStruck: fonts.at(Number(fontId))?.isStruck ?? false,
        });
      }
    },
    close(tag) {
      if (tag === list) list = undefined;
    },
  });
  return styles;
}
