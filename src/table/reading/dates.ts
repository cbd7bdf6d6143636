// Dates and times, whose digits are no amounts.
import { WORDS } from './words.js';

const MONTH = String.raw`(?:${WORDS.month.split(/\s+/).join('|')})\b\.?`;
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
  return isYear(text) || /^\d\d?\/\d\d?$/.test(text) || text.search(DATE_OR_TIME) === 0;
}

/** A round 2000 or 1950 is more likely an amount. */
export function isYear(text: string): boolean {
  return /^(19|20)(?![05]0)\d\d$/.test(text);
}

/** A text without the dates and times that no amount could be taken for. */
export function withoutDates(text: string): string {
  return text.replace(DATE_OR_TIME, '');
}
