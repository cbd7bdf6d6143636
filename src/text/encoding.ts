import { BLOCK_BYTES, type ByteSource, readFully, sourceOf } from './byteSource.js';

/**
 * Recognises UTF-16 by its byte-order mark, or by the NUL that is half of every ASCII character.
 */
export function detectUtf16([a, b, c, d]: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)) return 'utf-16be';
  return undefined;
}

/** Drops a UTF-8 byte-order mark and, unless told not to, turns UTF-16 into UTF-8. */
export function asUtf8(source: ByteSource, acceptUtf16 = true): ByteSource {
  const head = readFully(source, new Uint8Array(4));
  const rest = head.length === 4 ? source : undefined;
  const encoding = acceptUtf16 ? detectUtf16(head) : undefined;
  if (encoding) return transcode(sourceOf(head, rest), encoding);
  const hasMark = head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf;
  return sourceOf(head.subarray(hasMark ? 3 : 0), rest);
}

function transcode(source: ByteSource, encoding: string): ByteSource {
  const decoder = new TextDecoder(encoding);
  const encoder = new TextEncoder();
  const block = new Uint8Array(BLOCK_BYTES);
  let decoded = sourceOf(new Uint8Array(0));
  let ended = false;
  return (target) => {
    for (;;) {
      const count = decoded(target);
      if (count > 0 || ended) return count;
      const length = source(block);
      ended = length === 0;
      const text = decoder.decode(block.subarray(0, length), { stream: !ended });
      decoded = sourceOf(encoder.encode(text));
    }
  };
}
