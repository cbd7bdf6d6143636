// A file is read once, by the page. In WebKit, the worker of a page from disk cannot read a Blob.
import crc32 from 'crc-32';
import { strFromU8 } from 'fflate';
import { overByteLimit } from '../../table/limits.js';
import { detectUtf16 } from '../../text/encoding.js';

/** Browsers give a tab's storage this many characters. */
const MAX_COPIED_BYTES = 5 * 2 ** 20;

/** A text box with more than this would make the page sluggish. */
export const MAX_EDITED_BYTES = 2_000_000;

/** The text in the box, or the bytes of a file. */
export type Input = string | Uint8Array;

export interface OpenedFile {
  /** A long paste is opened like a file, but has no name. */
  readonly name?: string;
  /** Shows whether a file of this name has changed. */
  readonly fingerprint: string;
  /** Missing after a reload, if the tab's storage had no room for the copy. */
  readonly content?: Uint8Array;
  /** The content as text, a character for each byte, if the tab's storage may have room for it. */
  readonly copy?: string;
}

export function fileFrom(content: Uint8Array, name?: string): OpenedFile {
  const fingerprint = `${content.length} ${crc32.buf(content.subarray(0, MAX_COPIED_BYTES))}`;
  const copy = content.length <= MAX_COPIED_BYTES ? strFromU8(content, true) : undefined;
  return { name, fingerprint, content, copy };
}

/** @throws if the file is too large, or the browser cannot read it. */
export async function readBytes(file: Blob, limit: number): Promise<Uint8Array> {
  if (file.size > limit) throw overByteLimit('the file', limit);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (error) {
    throw new Error('the browser could not read the file; open it again', { cause: error });
  }
}

export function bytesOf(input: Input): Uint8Array {
  return typeof input === 'string' ? new TextEncoder().encode(input) : input;
}

/** For UTF-8 and UTF-16 alone. A table's own reader knows the other encodings. */
export function textOf(bytes: Uint8Array): string {
  return new TextDecoder(detectUtf16(bytes)).decode(bytes);
}

/** A text box ends every line with a line feed. */
export function asInBox(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
