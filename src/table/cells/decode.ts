import { InputError } from '../../messages/inputError.js';
import { quoted } from '../../messages/quoted.js';

/** The text, or undefined if the bytes are not valid in the encoding. */
export function decode(bytes: Uint8Array, encoding: string): string | undefined {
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
