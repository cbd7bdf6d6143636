// What a file is, by its first bytes.

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/** An xls workbook, or an xlsx one with a password. */
export function isOldOrLockedWorkbook(bytes: Uint8Array): boolean {
  return COMPOUND_FILE.every((byte, index) => bytes[index] === byte);
}

export function isWorkbook(bytes: Uint8Array): boolean {
  return ZIP.every((byte, index) => bytes[index] === byte) || isOldOrLockedWorkbook(bytes);
}
