// A workbook's date or time is text to the reader, and keeps its number for the joining sheet.
import { format } from 'numfmt';
import type { Cell } from '../cell.js';
import { textCell } from './sheet.js';

const DATE = 'yyyy-mm-dd';
const TIME = 'hh:mm';
const DAYS_FROM_1900_TO_1970 = 25_569;
const MS_PER_DAY = 86_400_000;

/** `day` counts from 1900, as in Excel. Its fraction is the time. */
export function dateCell(day: number, text = writeDay(DATE, day)): Cell {
  const withTime = day < 1 ? TIME : `${DATE} ${TIME}`;
  const code = Number.isInteger(day) ? DATE : withTime;
  const shown = code === DATE ? text : writeDay(code, day);
  return { ...textCell(text), formatted: { value: day, text: shown, format: code } };
}

/** From "2026-03-01" or "2026-03-01T09:30:00". */
export function isoDateCell(iso: string): Cell {
  const text = iso.slice(0, DATE.length);
  const ms = Date.parse(/T[\d:.]+$/.test(iso) ? `${iso}Z` : iso);
  const day = ms / MS_PER_DAY + DAYS_FROM_1900_TO_1970;
  return day >= 0 ? dateCell(day, text) : textCell(text);
}

function writeDay(code: string, day: number): string {
  return format(code, day, { dateErrorNumber: false });
}
