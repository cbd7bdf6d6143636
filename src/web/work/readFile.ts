import crc32 from 'crc-32';
import { strFromU8 } from 'fflate';
import { MAX_TABLE_BYTES, overByteLimit } from '../../table/limits.js';

/** Browsers give a tab's storage this many characters. */
const MAX_COPIED_BYTES = 5 * 2 ** 20;

export interface OpenedFile {
  /** A long paste is opened like a file, but has no name. */
  readonly name?: string;
  /** Tells it from another file of the same name. */
  readonly fingerprint: string;
  /** It is gone after a reload, unless its copy could be saved. */
  readonly content?: Blob;
  /** Its bytes, one to a character, if the tab's storage may hold them. */
  readonly copy?: string;
}

export async function openFile(content: Blob, name?: string): Promise<OpenedFile> {
  // If it cannot be read, `bytesOf` says so when the list is.
  const head = await bytesOf(content.slice(0, MAX_COPIED_BYTES)).catch(() => new Uint8Array());
  return fileFrom(content, head, name);
}

/** `head` is the first of the file's bytes, or all of them. */
export function fileFrom(content: Blob, head: Uint8Array, name?: string): OpenedFile {
  const fingerprint = `${content.size} ${crc32.buf(head.subarray(0, MAX_COPIED_BYTES))}`;
  const copy = head.length === content.size ? strFromU8(head, true) : undefined;
  return { name, fingerprint, content, copy };
}

/** The bytes of a text or a file. A browser will not read a file that has since changed. */
export async function bytesOf(input: string | Blob): Promise<Uint8Array> {
  if (typeof input === 'string') return new TextEncoder().encode(input);
  if (input.size > MAX_TABLE_BYTES) throw overByteLimit('the file', MAX_TABLE_BYTES);
  try {
    return new Uint8Array(await input.arrayBuffer());
  } catch (error) {
    throw new Error('the file has been changed or moved since it was opened; open it again', {
      cause: error,
    });
  }
}
