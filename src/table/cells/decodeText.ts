import { detectUtf16 } from '../../text/encoding.js';
import { InputError } from '../../messages/inputError.js';
import { quoted } from '../../messages/quoted.js';
import { CurableError } from '../../messages/wording.js';
import { likelyEncoding } from './likelyEncoding.js';

/** Western text has no such bytes, and hardly ever four accented letters in a row. */
const NOT_WESTERN = /[\x80-\x9f]|[^\0-\x7f]{4}|[Â-ß][\xa0-\xbf]/;

export interface Decoded {
  readonly text: string;
  /** Whether it is taken for Windows-1252, for want of any sign of its encoding. */
  readonly isGuessed: boolean;
}

/** The text of a file: UTF-8, UTF-16 or, failing those, Windows-1252. */
export function decodeText(bytes: Uint8Array, encoding: string | undefined): Decoded {
  const known = encoding ?? detectUtf16(bytes);
  const sure = decode(bytes, known ?? 'utf-8');
  if (sure === undefined && known) throw wrongEncoding(`not valid ${known}`, bytes);
  const text = sure ?? decode(bytes, 'windows-1252')!;
  if (text.includes('\0')) {
    throw new CurableError(
      (named) =>
        `a NUL byte, so this is no table; save it as CSV or xlsx, or give ${named('encoding')}`,
      lineAt(text, text.indexOf('\0')),
    );
  }
  const odd = sure === undefined ? text.search(NOT_WESTERN) : -1;
  if (odd >= 0) throw wrongEncoding('neither UTF-8 nor Windows-1252', bytes, lineAt(text, odd));
  return { text, isGuessed: sure === undefined };
}

function wrongEncoding(fault: string, bytes: Uint8Array, row?: number): CurableError {
  const likely = likelyEncoding(bytes);
  return new CurableError(
    (named) =>
      `the text is ${fault}; try ${named('encoding')} ${likely}, or save the table as UTF-8`,
    row,
  );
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
