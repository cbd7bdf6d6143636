// Dates and times, whose digits are no amounts.

const MONTH = String.raw`(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|(?:oct|nov|dec)(?:ober|ember)?)\b\.?`;
const DAY = String.raw`\d\d?(?:st|nd|rd|th|\.)?`;
const DATE_OR_TIME = new RegExp(
  [
    String.raw`\b\d{1,4}([./-])\d\d?\1\d{1,4}\b`,
    String.raw`\b(?:${DAY}[ -]${MONTH}|${MONTH} ${DAY}\b)(?:,?[ -]20\d\d)?`,
    String.raw`\b${MONTH} 20\d\d`,
    String.raw`\b\d\d?(?::\d\d| ?[ap]m)\b`,
  ].join('|'),
  'gi',
);

/** Whether a text starts with a date or a time, or is a year: "14/02", "3 Mar", "9:15", "2025". */
export function isDateOrTime(text: string): boolean {
  return /^((19|20)\d\d|\d\d?\/\d\d?)$/.test(text) || text.search(DATE_OR_TIME) === 0;
}

/** A text without the dates and times that no amount could be taken for. */
export function withoutDates(text: string): string {
  return text.replace(DATE_OR_TIME, '');
}
