// What Linux tells about running processes. Node can ask no other system for their usage.
import { existsSync, readdirSync, readFileSync } from 'node:fs';

export const CAN_MEASURE = process.platform === 'linux' && existsSync('/proc/self/stat');
const TICKS_PER_SECOND = 100;
/** In /proc/PID/stat, after the name: two fields of its own CPU time, then two of its ended children's. */
const OWN_TIME_FIELD = 11;
const CHILDREN_TIME_FIELD = 13;

export interface Usage {
  readonly seconds: number;
  readonly memoryMib: number;
}

/** The CPU time of our own children that have ended. */
export function secondsOfEnded(): number {
  return secondsIn('self', CHILDREN_TIME_FIELD);
}

/** The CPU time and the peak memory so far of a process with all that it has started. */
export function usageOf(root: number): Usage & { readonly addressSpaceMib: number } {
  let seconds = 0;
  let resident = 0;
  let peak = 0;
  let addressSpaceMib = 0;
  const family = [String(root)];
  for (const pid of family) {
    const status = read(pid, 'status');
    const mibOf = (field: string): number =>
      Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1] ?? 0) / 1024;
    seconds += secondsIn(pid, OWN_TIME_FIELD);
    resident += mibOf('RssAnon');
    peak = Math.max(peak, mibOf('VmHWM'));
    addressSpaceMib = Math.max(addressSpaceMib, mibOf('VmPeak'));
    family.push(...childrenOf(pid));
  }
  return { seconds, memoryMib: Math.max(peak, resident), addressSpaceMib };
}

/** Linux lists a child under the thread that started it. */
function childrenOf(pid: string): string[] {
  try {
    const threads = readdirSync(`/proc/${pid}/task`);
    return threads.flatMap((thread) => read(pid, `task/${thread}/children`).match(/\d+/g) ?? []);
  } catch {
    return [];
  }
}

/** The processes that have this entry in their environment. */
export function processesWith(entry: string): number[] {
  const pids = CAN_MEASURE ? readdirSync('/proc').filter(Number) : [];
  return pids.filter((pid) => read(pid, 'environ').includes(`${entry}\0`)).map(Number);
}

/** The sum of the CPU times from `firstField` on. */
function secondsIn(pid: string, firstField: number): number {
  const stat = read(pid, 'stat');
  const ticks = stat
    .slice(stat.lastIndexOf(')') + 2)
    .split(' ')
    .slice(firstField, CHILDREN_TIME_FIELD + 2);
  return ticks.reduce((sum, count) => sum + Number(count), 0) / TICKS_PER_SECOND;
}

/** Empty if the process has ended, or belongs to someone else. */
function read(pid: string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'latin1');
  } catch {
    return '';
  }
}
