// Writes numbers eight digits to a store, with no branch on their length.

const SPACE: u8 = 32;
/** "00000000". */
const ZEROS: u64 = 0x3030_3030 * (u64(1) << 32) + 0x3030_3030;
/** The four digits of each number below 10,000, the first in the lowest byte. */
const FOURS: usize = memory.data(40_000, 4);

export function fillTable(): void {
  for (let value: u32 = 0; value < 10_000; value++) {
    // The last three digits of a tenth of it come first.
    store<u32>(
      FOURS + 4 * value,
      (load<u32>(FOURS + 4 * (value / 10)) >> 8) | ((value % 10) << 24),
    );
  }
}

function eightDigits(value: u32): u64 {
  const high = value / 10_000;
  return (
    u64(load<u32>(4 * high, FOURS)) | (u64(load<u32>(4 * (value - high * 10_000), FOURS)) << 32)
  );
}

/** Writes a space and the digits from the first that is not 0, and returns where they end. */
function writeLeading(at: usize, digits: u64): usize {
  const zeros = ctz(digits) >> 3;
  store<u8>(at, SPACE);
  store<u64>(at, (digits | ZEROS) >> (8 * zeros), 1);
  return at + 9 - usize(zeros);
}

/** Writes a space and a substance's number, and then a space and an amount above 0. */
export function writePortion(at: usize, substance: u32, amount: u64): usize {
  const high = u32(amount / 100_000_000);
  const lowDigits = eightDigits(u32(amount) - high * 100_000_000);
  at = writeLeading(at, eightDigits(substance + 1));
  at = writeLeading(at, select(eightDigits(high), lowDigits, high > 0));
  // For a short amount, whatever comes next covers this.
  store<u64>(at, lowDigits | ZEROS);
  return at + 8 * usize(high > 0);
}
