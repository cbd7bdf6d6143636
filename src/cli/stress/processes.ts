// What Linux tells about running processes. Node can ask no other system for their usage.
import { existsSync, readdirSync, readFileSync } from 'node:fs';

export const CAN_MEASURE = process.platform === 'linux' && existsSync('/proc/self/stat');
const TICKS_PER_SECOND = 100;

export interface Usage {
  readonly seconds: number;
  readonly memoryMib: number;
}

/** The CPU time of our own children that have ended. */
export function secondsOfEnded(): number {
  return secondsIn('self', 13);
}

/** The CPU time and the peak memory so far of a process with all that it has started. */
export function usageOf(root: number): Usage {
  let seconds = 0;
  let resident = 0;
  let peak = 0;
  const family = [String(root)];
  for (const pid of family) {
    const status = read(pid, 'status');
    const mibOf = (field: string): number =>
      Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1] ?? 0) / 1024;
    seconds += secondsIn(pid, 11);
    resident += mibOf('RssAnon');
    peak = Math.max(peak, mibOf('VmHWM'));
    family.push(...childrenOf(pid));
  }
  return { seconds, memoryMib: Math.max(peak, resident) };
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

/** After a process's name come its own times, from field 11, and its children's, from 13. */
function secondsIn(pid: string, firstField: number): number {
  const stat = read(pid, 'stat');
  const ticks = stat
    .slice(stat.lastIndexOf(')') + 2)
    .split(' ')
    .slice(firstField, 15);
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
