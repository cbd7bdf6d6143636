// fflate inflates, but it neither checks a part's CRC nor finds a part without going through all the
// others. So the archive's directory is read here, by the offsets in PKWARE's APPNOTE.
import crc32 from 'crc-32';
import { Inflate } from 'fflate';

export interface ZipEntry {
  readonly name: string;
  readonly isDeflated: boolean;
  readonly crc: number;
  /** The size that it claims once it is unpacked. */
  readonly size: number;
  readonly data: Uint8Array;
}

const END_OF_DIRECTORY = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
/** A field with this value stands for one of 64 bits among the entry's extra fields. */
const SEE_ZIP64 = 0xffffffff;
const CHUNK_BYTES = 1 << 14;

/** Throws if the directory is damaged. */
export function* entriesOf(bytes: Uint8Array): Generator<ZipEntry, void> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);

  let end = bytes.length - 22;
  while (u32(end) !== END_OF_DIRECTORY) end--;
  // A file within our limit needs only the low half of a 64-bit offset.
  const isZip64 = end >= 20 && u32(end - 20) === ZIP64_LOCATOR;
  let at = isZip64 ? u32(u32(end - 12) + 48) : u32(end + 16);

  while (u32(at) === DIRECTORY_ENTRY) {
    const extras = at + 46 + u16(at + 28);
    const extrasEnd = extras + u16(at + 30);
    let zip64 = extras;
    while (zip64 < extrasEnd && u16(zip64) !== 1) zip64 += 4 + u16(zip64 + 2);
    let nextWideField = zip64 + 4;
    const [size, packedSize, header] = [at + 24, at + 20, at + 42].map((field) => {
      if (u32(field) !== SEE_ZIP64) return u32(field);
      const value = Number(view.getBigUint64(nextWideField, true));
      nextWideField += 8;
      return value;
    });
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    yield {
      name: new TextDecoder().decode(bytes.subarray(at + 46, extras)),
      isDeflated: u16(at + 10) !== 0,
      crc: u32(at + 16),
      size,
      data: bytes.subarray(start, start + packedSize),
    };
    at = extrasEnd + u16(at + 32);
  }
}

/** Unpacks an entry a piece at a time. Throws if it passes its size, or ends with another CRC. */
export function* unpack({ isDeflated, crc, size, data }: ZipEntry): Generator<Uint8Array, void> {
  const pieces: Uint8Array[] = [];
  const inflater = new Inflate((piece) => pieces.push(piece));
  let unpacked = 0;
  let checksum = 0;
  for (let at = 0; at < data.length; at += CHUNK_BYTES) {
    const chunk = data.subarray(at, at + CHUNK_BYTES);
    if (isDeflated) inflater.push(chunk, at + CHUNK_BYTES >= data.length);
    else pieces.push(chunk);
    for (const piece of pieces.splice(0)) {
      unpacked += piece.length;
      if (unpacked > size) throw new Error('a part is longer than it claims');
      checksum = crc32.buf(piece, checksum);
      yield piece;
    }
  }
  if (checksum >>> 0 !== crc) throw new Error('a part has a wrong CRC');
}
