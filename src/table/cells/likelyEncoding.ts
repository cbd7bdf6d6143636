// Which legacy encoding a text is in. Detectors that count n-grams need far more text than a list has,
// so this looks only at the shape of the words, and at which letters go together in one language.
import { decode } from './decode.js';

const SAMPLE_BYTES = 1 << 14;
/** The share of the bytes above ASCII that a script must explain. */
const LEAST_SHARE = 0.7;
export const WESTERN = 'windows-1252';

/** The bytes of an everyday word in each script. Of those that tie, the earlier is the likelier. */
const WORD_BYTES: Readonly<Record<string, string>> = {
  // Small letters after at most one capital, or capitals alone.
  'windows-1251': '[\xc0-\xdf\xa8]?[\xe0-\xff\xb8\xb3\xba\xbf]+|[\xc0-\xdf]+',
  'koi8-r': '[\xe0-\xff]?[\xc0-\xdf\xa3]+',
  'windows-1253': '[\xb6-\xdb\xa2]?[\xdc-\xfe]+',
  // Pairs that stand for the common characters.
  'euc-kr': '(?:[\xb0-\xc8][\xa1-\xfe])+',
  gbk: '(?:[\xa1-\xa3\xb0-\xd7][\xa1-\xfe])+',
  big5: '(?:[\xa1-\xc6][\x40-\x7e\xa1-\xfe])+',
  shift_jis: '(?:[\x81-\x9f\xe0-\xea][\x40-\xfc])+',
};

/**
 * The letters above ASCII of each language, with its encoding. Where a byte is a vowel in one and a
 * consonant in another, as è and č are, its neighbours tell. Of those that tie, the earlier wins.
 */
const LANGUAGES: Readonly<Record<string, readonly [string, RegExp]>> = {
  German: [WESTERN, /[äöüßé]/gi],
  French: [WESTERN, /[àâçéêëîïôùûü]|(?<![aeo])è|œ(?=[iu])/gi],
  Spanish: [WESTERN, /[áéíñóúü¿¡]/gi],
  Portuguese: [WESTERN, /[àáâçéêíóôú]|ã(?![^oes\W])|õ(?=e)/gi],
  Italian: [WESTERN, /[àèéìòù](?![a-z])/gi],
  Nordic: [WESTERN, /[åæäöé]|ø(?![aeiou])/gi],
  Polish: ['windows-1250', /[ąćęłńóśźż]/gi],
  Turkish: ['windows-1254', /[âçğıİöşü]/gi],
  CzechAndSlovak: ['windows-1250', /[áäďéěíľňóôřšťúůýž]|č(?=[aáeéěiíou])|(?<=[aáeéěiíouý])č/gi],
  Hungarian: ['windows-1250', /[áéíóöőúüű]/gi],
  Romanian: ['windows-1250', /[ăâîşţ]/gi],
  Croatian: ['windows-1250', /[ćđšž]|č(?=[aeiou])|(?<=[aeiou])č/gi],
  Lithuanian: ['windows-1257', /[ąčęėįšųūž]/gi],
  Latvian: ['windows-1257', /[āčēģīķļņšūž]/gi],
  Icelandic: [WESTERN, /[áðéíóúýþæö]/gi],
};
/** Text in any language has these, though most of them not inside a word. */
const SIGNS = new RegExp(
  [
    '[\xa0µ–—’·×]',
    String.raw`(?<!\p{L})[°€‘“„«•½]`,
    String.raw`(?:[°€“”«»²®™…]|m³|[Nn]º|(?<!\p{L})[£±¼¾ºª])(?!\p{L})`,
  ].join('|'),
  'gu',
);

export interface Guess {
  readonly encoding: string;
  /** Whether the text is then that of some language. */
  readonly fits: boolean;
}

/** The encodings that text which is not UTF-8 may be in, the likeliest first. One may be listed twice. */
export function likelyEncodings(bytes: Uint8Array): Guess[] {
  // A long list may have only ASCII at its start.
  const start = Math.max(bytes.findIndex((byte) => byte > 0x7f) - 1, 0);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  const latin = Object.values(LANGUAGES)
    .map(([encoding, letters]) => {
      const strays = (decode(sample, encoding) ?? '\x80').replace(SIGNS, ' ').replace(letters, '');
      return { encoding, strays: countAboveAscii(strays) };
    })
    .sort((one, other) => one.strays - other.strays)
    .map(({ encoding, strays }) => ({ encoding, fits: strays === 0 }));
  return latin[0].fits ? latin : [...likelyScripts(sample), ...latin];
}

function likelyScripts(sample: Uint8Array): Guess[] {
  const text = Array.from(sample, (byte) => String.fromCharCode(byte)).join('');
  return Object.entries(WORD_BYTES)
    .map(([encoding, word]) => {
      const wholeWords = new RegExp(`(?<![a-z\x80-\xff])(?:${word})(?![a-z\x80-\xff])`, 'g');
      return { encoding, explained: countAboveAscii(text.match(wholeWords)?.join('') ?? '') };
    })
    .filter(({ explained }) => explained > LEAST_SHARE * countAboveAscii(text))
    .sort((one, other) => other.explained - one.explained)
    .map(({ encoding }) => ({ encoding, fits: true }));
}

function countAboveAscii(text: string): number {
  return text.replace(/[\0-\x7f]/g, '').length;
}
