// Each of these reads on from the cursor while the text is plain and right, and stops before
// whatever is not. A NUL ends the block. The cursor is always just past a token.
import { lengthAt, valueAt } from './readNumber';

const LF: u8 = 10;
const CR: u8 = 13;
const SPACE: u8 = 32;

/** Where the last call stopped, and how many lines it passed. */
export let cursor: usize = 0;
export let lines: i32 = 0;

/** Past the line break at `at`, which may follow one space, or 0 if there is none. */
function pastLineBreak(at: usize): usize {
  if (load<u8>(at) === LF) return at + 1;
  if (load<u8>(at) === SPACE) at++;
  if (load<u8>(at) === CR) at++;
  return load<u8>(at) === LF ? at + 1 : 0;
}

/** Reads up to `most` amounts from 1 to `max`, into doubles from `target` on. Returns how many. */
export function readAmounts(at: usize, target: usize, most: i32, max: f64): i32 {
  let count = 0;
  let passed = 0;
  for (; count < most; count++) {
    const nextLine = pastLineBreak(at);
    if (nextLine === 0 && load<u8>(at) !== SPACE) break;
    const start = nextLine === 0 ? at + 1 : nextLine;
    const length = lengthAt(start);
    const amount = f64(valueAt(start, length));
    if (amount < 1 || amount > max) break;
    store<f64>(target + 8 * count, amount);
    passed += i32(nextLine !== 0);
    at = start + length;
  }
  cursor = at;
  lines = passed;
  return count;
}

/**
 * Takes up to `most` containers, a line each, from what is `left` of the substances. Returns how
 * many.
 */
export function pourLines(at: usize, most: i32, left: usize, substances: i32, capacity: f64): i32 {
  let count = 0;
  for (; count < most; count++) {
    const start = pastLineBreak(at);
    const end: usize = start === 0 ? 0 : pourLine(start, left, substances, capacity);
    if (end === 0) break;
    at = end;
  }
  cursor = at;
  lines = count;
  return count;
}

/** Returns where the container ends, or 0 with nothing taken. */
function pourLine(at: usize, left: usize, substances: i32, room: f64): usize {
  const portions = u32(load<u8>(at)) - 48;
  if (portions > 2 || lengthAt(at++) !== 1) return 0;
  let lastPlace: usize = 0;
  let lastAmount: f64 = 0;
  let poured: u32 = 0;
  for (; poured < portions; poured++) {
    const substanceLength = lengthAt(at + 1);
    const substance = valueAt(at + 1, substanceLength) - 1;
    const gap = at + 1 + substanceLength;
    const amountLength = lengthAt(gap + 1);
    const amount = f64(valueAt(gap + 1, amountLength));
    if (load<u8>(at) !== SPACE || load<u8>(gap) !== SPACE || amountLength === 0) break;
    if (u64(substance) >= u64(substances) || amount > room) break;
    const place = left + 8 * usize(substance);
    if (amount > load<f64>(place)) break;

    store<f64>(place, load<f64>(place) - amount);
    room -= amount;
    lastPlace = place;
    lastAmount = amount;
    at = gap + 1 + amountLength;
  }
  if (poured === portions) return at;
  if (poured === 1) store<f64>(lastPlace, load<f64>(lastPlace) + lastAmount);
  return 0;
}
