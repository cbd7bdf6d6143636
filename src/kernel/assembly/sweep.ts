// The sweep of core/sweep.ts with a container for each substance, none of them 0, straight into
// text.
import { fillTable, writePortion } from './writePortion';

const LF: u8 = 10;
const ZERO: u8 = 48;
/** Amounts are cut here, so that both halves add up within 64 bits. */
const LOW_BITS = 26;

let amounts: usize = 0;
let count: i32 = 0;
let capacity: i64 = 0;
/** A bit for each substance, set if it is heavy. */
let heavyBits: usize = 0;

/** What `weigh` has found so far. The total is highSum · 2^26 + lowSum. */
export let highSum: i64 = 0;
export let lowSum: i64 = 0;
export let present: i32 = 0;

// The sweep's place, kept from block to block.
let nextLight: i32 = 0;
let nextHeavy: i32 = 0;
let heavyLeft: i64 = 0;
let held: i32 = 0;
let heldLeft: i64 = 0;

export function setInstance(amountsAt: usize, size: i32, limit: f64, bitsAt: usize): void {
  amounts = amountsAt;
  count = size;
  capacity = i64(limit);
  heavyBits = bitsAt;
  highSum = 0;
  lowSum = 0;
  present = 0;
}

function amountOf(substance: i32): i64 {
  return i64(load<f64>(amounts + 8 * substance));
}

/** Adds up the substances from a multiple of 64 to `end`, and marks the heavy ones. */
export function weigh(from: i32, end: i32): void {
  for (let word = from; word < end; word += 64) {
    let bits: u64 = 0;
    let sum: i64 = 0;
    let aboveZero = 0;
    for (let substance = word; substance < min(word + 64, end); substance++) {
      const amount = amountOf(substance);
      sum += amount;
      aboveZero += i32(amount > 0);
      bits |= u64(amount > capacity) << substance;
    }
    store<u64>(heavyBits + (word >> 3), bits);
    highSum += sum >> LOW_BITS;
    lowSum += sum & ((1 << LOW_BITS) - 1);
    present += aboveZero;
  }
}

/**
 * The first heavy substance from `from` on or, with all bits of `flip` set, the first light one.
 */
function firstFrom(from: i32, flip: u64): i32 {
  for (; from < count; from = (from | 63) + 1) {
    const bits = (load<u64>(heavyBits + 8 * (from >> 6)) ^ flip) >> from;
    if (bits !== 0) return from + i32(ctz(bits));
  }
  return count;
}

export function startSweep(): void {
  fillTable();
  nextLight = firstFrom(0, -1);
  nextHeavy = firstFrom(0, 0);
  heavyLeft = nextHeavy < count ? amountOf(nextHeavy) : 0;
  heldLeft = 0;
}

/**
 * Writes the lines of the next `containers` containers from `at` on, and returns where they end.
 */
export function writeContainers(at: usize, containers: i32): usize {
  for (; containers > 0; containers--) {
    if (heldLeft === 0) {
      held = nextLight;
      heldLeft = amountOf(held);
      nextLight = firstFrom(held + 1, -1);
    }
    const topUp = heavyLeft > 0 ? capacity - heldLeft : 0;
    store<u8>(at, ZERO + 1 + u8(topUp > 0));
    at = writePortion(at + 1, held, heldLeft);
    heldLeft = 0;

    if (topUp > 0) {
      at = writePortion(at, nextHeavy, topUp);
      heavyLeft -= topUp;
      if (heavyLeft <= capacity) {
        held = nextHeavy;
        heldLeft = heavyLeft;
        nextHeavy = firstFrom(held + 1, 0);
        heavyLeft = nextHeavy < count ? amountOf(nextHeavy) : 0;
      }
    }
    store<u8>(at++, LF);
  }
  return at;
}
