// Which legacy encoding to suggest. Detectors that count n-grams need far more text than a list has,
// so this looks only at the shape of the words.

const SAMPLE_BYTES = 4096;
/** What is left for words of Latin letters, some of which Windows-1252 lacks. */
const CENTRAL_EUROPEAN = 'windows-1250';
/** The share of the bytes above ASCII that an encoding must explain. */
const LEAST_SHARE = 0.7;

/** The bytes of an everyday word in each encoding. Of those that tie, the earlier is the likelier. */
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

/** The encoding that best explains text which is not UTF-8, or two if they do so alike: "euc-kr or gbk". */
export function likelyEncoding(bytes: Uint8Array): string {
  const sample = String.fromCharCode(...bytes.subarray(0, SAMPLE_BYTES));
  const explained = Object.values(WORD_BYTES).map((word) => {
    const wholeWords = new RegExp(`(?<![a-z\x80-\xff])(?:${word})(?![a-z\x80-\xff])`, 'g');
    return countAboveAscii(sample.match(wholeWords)?.join('') ?? '');
  });
  const most = Math.max(...explained);
  if (most <= LEAST_SHARE * countAboveAscii(sample)) return CENTRAL_EUROPEAN;
  const likeliest = Object.keys(WORD_BYTES).filter((_, index) => explained[index] === most);
  return likeliest.slice(0, 2).join(' or ');
}

function countAboveAscii(text: string): number {
  return text.replace(/[\0-\x7f]/g, '').length;
}
