// Reads a number in one step, with SIMD.

const ZERO: u8 = 48;
/** A bit for each of tab, LF, CR and space. */
const SPACES: u64 = (1 << 9) | (1 << 10) | (1 << 13) | (1 << 32);

// Vectors are loaded from memory, as the engine would build a constant anew at each use.
/** Read from an offset, these lanes move that many bytes to the end, with zeros before them. */
// prettier-ignore
const TO_THE_END = memory.data<i8>([
  -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1,
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
]);
const ZEROS = memory.data<u8>([48]);
const NINES = memory.data<u8>([9]);
const JOIN_DIGITS = memory.data<u16>([10 * 256 + 1]);
const JOIN_PAIRS = memory.data<u16>([100, 1]);
const JOIN_FOURS = memory.data<u16>([10_000, 1]);

function digitsAt(at: usize): v128 {
  return i8x16.sub(v128.load(at), v128.load8_splat(ZEROS));
}

/**
 * The length of the plain number at `at`, or 0. It has up to 15 digits, and white space after it.
 */
export function lengthAt(at: usize): i32 {
  const length = ctz(i8x16.bitmask(i8x16.gt_u(digitsAt(at), v128.load8_splat(NINES))) | (1 << 15));
  const after = u64(load<u8>(at + length));
  const isEnded = i32(after <= 32) & i32((SPACES >> after) & 1);
  const hasLeadingZero = i32(load<u8>(at) === ZERO) & i32(length > 1);
  return select(length, 0, isEnded > hasLeadingZero);
}

/** The value of `length` digits. Neighbours are joined: digits to pairs, to fours, to eights. */
export function valueAt(at: usize, length: i32): i64 {
  const digits = i8x16.swizzle(digitsAt(at), v128.load(TO_THE_END + length));
  const pairs = i16x8.shr_u(i16x8.mul(digits, v128.load16_splat(JOIN_DIGITS)), 8);
  const fours = i32x4.dot_i16x8_s(pairs, v128.load32_splat(JOIN_PAIRS));
  const eights = i32x4.dot_i16x8_s(
    i16x8.narrow_i32x4_u(fours, fours),
    v128.load32_splat(JOIN_FOURS),
  );
  return i64(i32x4.extract_lane(eights, 0)) * 100_000_000 + i32x4.extract_lane(eights, 1);
}
