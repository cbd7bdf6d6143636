// A workbook is a zip archive of XML parts.
import { unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { detectUtf16 } from '../../../text/encoding.js';
import { MAX_UNPACKED_BYTES, overByteLimit } from '../../limits.js';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** What to do along a part. The names of elements come without their prefix. */
export interface XmlVisitor {
  readonly open: (name: string, attributes: Attributes) => void;
  readonly text?: (text: string) => void;
  readonly close?: (name: string) => void;
  /** Whether the rest of the part is of no interest. */
  readonly isDone?: () => boolean;
}

const CHUNK_BYTES = 1 << 16;

export class Archive {
  /** By name in small letters, since the case of a part's name does not count. */
  private readonly parts = new Map<string, { name: string; size: number }>();
  private unpacked = 0;

  constructor(private readonly bytes: Uint8Array) {
    unzipSync(bytes, {
      filter: ({ name, size, originalSize }) => {
        this.parts.set(keyOf(name), { name, size: Math.max(size, originalSize) });
        return false;
      },
    });
  }

  has(path: string): boolean {
    return this.parts.has(keyOf(path));
  }

  /** Walks through one part. Throws if it is missing or is not well-formed XML. */
  visit(path: string, { open, text, close, isDone }: XmlVisitor): void {
    const bytes = this.unpack(path);
    const parser = new SaxesParser({ xmlns: false, position: false } as const);
    parser.on('opentag', ({ name, attributes }) => open(localName(name), attributes));
    if (close) parser.on('closetag', ({ name }) => close(localName(name)));
    if (text) for (const event of ['text', 'cdata'] as const) parser.on(event, text);

    const decoder = new TextDecoder(detectUtf16(bytes) ?? 'utf-8', { fatal: true });
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      parser.write(decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true }));
      if (isDone?.()) return;
    }
    parser.close();
    // Handed to a new owner that dies at once, these bytes are freed now and not at a full
    // collection.
    globalThis.structuredClone?.(undefined, { transfer: [bytes.buffer] });
  }

  /** No part is unpacked past the size that it claims. */
  private unpack(path: string): Uint8Array {
    const part = this.parts.get(keyOf(path));
    if (!part) throw new Error(`${path} is missing`);
    if ((this.unpacked += part.size) > MAX_UNPACKED_BYTES) {
      throw overByteLimit('the unpacked workbook', MAX_UNPACKED_BYTES);
    }
    return unzipSync(this.bytes, { filter: ({ name }) => name === part.name })[part.name];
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
