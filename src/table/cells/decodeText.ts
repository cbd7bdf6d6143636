import { memoize } from '../../core/memoize.js';
import { CurableError } from '../../messages/wording.js';
import { detectUtf16 } from '../../text/encoding.js';
import { decode } from './decode.js';
import { likelyEncodings, WESTERN } from './likelyEncoding.js';

/** Text in Latin letters has no such bytes, and hardly ever four accented letters in a row. */
const NOT_LATIN = /[\x80-\x9f]|[^\0-\x7f]{4}|[Â-ß][\xa0-\xbf]/;

export interface Decoded {
  readonly text: string;
  /** If its encoding had to be guessed: the one that was taken, and any that would give other text. */
  readonly guess?: { readonly encoding: string; readonly rival?: string; readonly isSafe: boolean };
}

/** The text of a file: UTF-8, UTF-16 or, failing those, in the likeliest legacy encoding. */
export function decodeText(bytes: Uint8Array, encoding: string | undefined): Decoded {
  const known = encoding ?? detectUtf16(bytes);
  const sure = decode(bytes, known ?? 'utf-8');
  if (sure === undefined && known) throw wrongEncoding(`the text is not valid ${known}`);
  const text = sure ?? decode(bytes, WESTERN)!;
  if (text.includes('\0')) {
    throw new CurableError(
      (named) =>
        `this is no text file, as it has a NUL byte; save it as CSV or xlsx, or give ${named('encoding')}`,
      lineAt(text, text.indexOf('\0')),
    );
  }
  return sure === undefined ? decodeByGuess(bytes, text) : { text };
}

function decodeByGuess(bytes: Uint8Array, western: string): Decoded {
  const textIn = memoize((encoding: string) => decode(bytes, encoding) ?? '');
  const guesses = likelyEncodings(bytes);
  const { encoding, fits } = guesses.find((guess) => textIn(guess.encoding))!;
  const odd = fits ? -1 : western.search(NOT_LATIN);
  if (odd >= 0) throw wrongEncoding('cannot tell the encoding of the text', lineAt(western, odd));

  const text = textIn(encoding);
  const rival = guesses.find((guess) => ![text, ''].includes(textIn(guess.encoding)));
  const isSafe = encoding === WESTERN && fits && !rival?.fits;
  return { text, guess: { encoding, rival: rival?.encoding, isSafe } };
}

function wrongEncoding(cause: string, row?: number): CurableError {
  return new CurableError(
    (named) => `${cause}; save the table as UTF-8, or name its encoding with ${named('encoding')}`,
    row,
  );
}

function lineAt(text: string, index: number): number {
  return text.slice(0, index).split(/\r\n?|\n/).length;
}
