// A workbook is a zip archive of XML parts.
import { SaxesParser } from 'saxes';
import { detectUtf16 } from '../../../text/encoding.js';
import { MAX_UNPACKED_BYTES, overByteLimit } from '../../limits.js';
import { entriesOf, unpack, type ZipEntry } from './zip.js';

export type XmlAttributes = Readonly<Record<string, string | undefined>>;

/** What to do along a part. The names of elements come without their prefix. */
export interface XmlVisitor {
  readonly open: (name: string, attributes: XmlAttributes) => void;
  readonly text?: (text: string) => void;
  readonly close?: (name: string) => void;
  /** Whether the rest of the part is of no interest. */
  readonly isDone?: () => boolean;
}

/** How much XML is parsed before the visitor is asked whether it is done. */
const PARSED_BYTES = 1 << 16;

export class Archive {
  /** By name in small letters, since the case of a part's name does not count. */
  private readonly parts = new Map<string, ZipEntry>();
  private unpacked = 0;

  constructor(bytes: Uint8Array) {
    for (const entry of entriesOf(bytes)) this.parts.set(keyOf(entry.name), entry);
  }

  has(path: string): boolean {
    return this.parts.has(keyOf(path));
  }

  /** Walks through one part. Throws if it is missing, damaged, or not well-formed XML. */
  visit(path: string, { open, text, close, isDone }: XmlVisitor): void {
    const part = this.parts.get(keyOf(path));
    if (!part) throw new Error(`${path} is missing`);
    this.unpacked += part.size;
    if (this.unpacked > MAX_UNPACKED_BYTES) {
      throw overByteLimit('the unpacked workbook', MAX_UNPACKED_BYTES);
    }

    const parser = new SaxesParser({ xmlns: false, position: false } as const);
    parser.on('opentag', ({ name, attributes }) => open(localName(name), attributes));
    if (close) parser.on('closetag', ({ name }) => close(localName(name)));
    if (text) for (const event of ['text', 'cdata'] as const) parser.on(event, text);

    let decoder: TextDecoder | undefined;
    for (const piece of unpack(part)) {
      decoder ??= new TextDecoder(detectUtf16(piece) ?? 'utf-8', { fatal: true });
      for (let at = 0; at < piece.length; at += PARSED_BYTES) {
        parser.write(decoder.decode(piece.subarray(at, at + PARSED_BYTES), { stream: true }));
        if (isDone?.()) return;
      }
    }
    parser.close();
  }
}

function keyOf(path: string): string {
  return path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}
