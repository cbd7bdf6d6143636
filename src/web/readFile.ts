import { MAX_TABLE_BYTES, overByteLimit } from '../table/limits.js';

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
