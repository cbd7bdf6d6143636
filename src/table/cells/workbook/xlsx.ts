// The parts of an xlsx file that its sheets depend on: their list, their texts and their formats.
import { getFormatFromId } from 'numfmt';
import type { Cell } from '../cell.js';
import { type Archive, isTrue, localName } from './archive.js';
import type { OpenSheet } from './sheet.js';
import { readSheet, RichText, type Shared } from './xlsxSheet.js';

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
    texts: readTexts(archive, pathOf('sharedStrings') ?? 'xl/sharedStrings.xml'),
    formats: readFormats(archive, pathOf('styles') ?? 'xl/styles.xml'),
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

function readTexts(archive: Archive, path: string): Cell[] {
  const texts: Cell[] = [];
  if (!archive.has(path)) return texts;
  const rich = new RichText();
  archive.visit(path, {
    open: (tag) => rich.open(tag),
    text: (text) => rich.add(text),
    close(tag) {
      if (tag === 'si') texts.push(rich.take());
      else rich.close(tag);
    },
  });
  return texts;
}

/** The number format of each style of cell. */
function readFormats(archive: Archive, path: string): string[] {
  const formats: string[] = [];
  if (!archive.has(path)) return formats;
  const custom = new Map<string | undefined, string | undefined>();
  let isInCellStyles = false;
  archive.visit(path, {
    open(tag, { numFmtId = '0', formatCode }) {
      if (tag === 'numFmt') custom.set(numFmtId, formatCode);
      if (tag === 'cellXfs') isInCellStyles = true;
      if (tag === 'xf' && isInCellStyles) {
        formats.push(custom.get(numFmtId) ?? getFormatFromId(Number(numFmtId)));
      }
    },
    close(tag) {
      if (tag === 'cellXfs') isInCellStyles = false;
    },
  });
  return formats;
}
