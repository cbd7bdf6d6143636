/** Fills the start of `target` with the next bytes and returns how many: 0 only at the end. */
export type ByteSource = (target: Uint8Array) => number;

export const BLOCK_BYTES = 1 << 18;

/** A source that reads bytes from memory, and then from `rest` if there is one. */
export function sourceOf(bytes: Uint8Array, rest?: ByteSource): ByteSource {
  let at = 0;
  return (target) => {
    if (at === bytes.length) return rest?.(target) ?? 0;
    const piece = bytes.subarray(at, at + target.length);
    target.set(piece);
    at += piece.length;
    return piece.length;
  };
}

/** Reads until `target` is full or the source ends, and returns the part that was filled. */
export function readFully(source: ByteSource, target: Uint8Array): Uint8Array {
  let length = 0;
  while (length < target.length) {
    const count = source(target.subarray(length));
    if (count === 0) break;
    length += count;
  }
  return target.subarray(0, length);
}
