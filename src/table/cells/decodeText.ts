import { detectUtf16 } from '../../text/encoding.js';
import { InputError } from '../../messages/inputError.js';
import { quoted } from '../../messages/quoted.js';

const CURE = 'name it with --encoding, or save the table as UTF-8';
/** Western text has no such bytes, and hardly ever four accented letters in a row. */
const NOT_WESTERN = /[\x80-\x9f]|[^\0-\x7f]{4}|[Â-ß][\xa0-\xbf]/;

/** The text of a file: UTF-8, UTF-16 or, with a note, Windows-1252. */
export function decodeText(
  bytes: Uint8Array,
  encoding: string | undefined,
  notes: string[],
): string {
  const known = encoding ?? detectUtf16(bytes);
  const text = decode(bytes, known ?? 'utf-8') ?? (known ? undefined : decodeWestern(bytes, notes));
  if (text === undefined) {
    throw new InputError(`the text is not valid ${known}; find its encoding and ${CURE}`);
  }
  if (text.includes('\0')) {
    const cause = 'a NUL byte, so this is no table; save it as CSV or xlsx, or give --encoding';
    throw new InputError(cause, lineAt(text, text.indexOf('\0')), 'row');
  }
  return text;
}

function decodeWestern(bytes: Uint8Array, notes: string[]): string {
  const text = decode(bytes, 'windows-1252')!;
  const odd = text.includes('\0') ? -1 : text.search(NOT_WESTERN);
  if (odd >= 0) {
    const cause = `the text is neither UTF-8 nor Windows-1252; find its encoding and ${CURE}`;
    throw new InputError(cause, lineAt(text, odd), 'row');
  }
  notes.push('not UTF-8, so read as Windows-1252; if names look wrong, give --encoding');
  return text;
}

function decode(bytes: Uint8Array, encoding: string): string | undefined {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new InputError(
      `there is no encoding ${quoted(encoding)}; try utf-8, utf-16le or windows-1250`,
    );
  }
  try {
    if (decoder.encoding === 'utf-8') return decoder.decode(bytes);
    // As a stream, because otherwise some versions of Node read Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function lineAt(text: string, index: number): number {
  return text.slice(0, index).split(/\r\n?|\n/).length;
}
