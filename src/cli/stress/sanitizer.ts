// What the sanitizers of GCC and Clang say, and how to make them say it.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

export interface SanitizerReport {
  /** In one line, such as "heap-buffer-overflow" or "signed integer overflow: ...". */
  readonly finding: string;
  /** From the finding on, without the map of memory and its legend. */
  readonly lines: readonly string[];
  /** What the program itself had written to stderr, such as why it aborted. */
  readonly before: string;
}

const FINDING =
  /(?:runtime error|ERROR: \w+Sanitizer): (.*?)(?: on (?:unknown address|address|0x).*)?$/;
const START_OF_REPORT = /^(\w+Sanitizer:DEADLYSIGNAL|={20,})$/;
const END_OF_REPORT = /^(Shadow bytes|SUMMARY: )/;

/**
 * By itself, the one for undefined behaviour carries on after a finding, and names only the line of
 * a library's header where it is in one. The one for addresses says nothing of an abort, as
 * after an uncaught exception. No judge minds a leak.
 * The user's own options come last, and so overrule these.
 */
export function sanitizerOptions({
  UBSAN_OPTIONS,
  ASAN_OPTIONS,
}: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return {
    UBSAN_OPTIONS: `halt_on_error=1:print_stacktrace=1:${UBSAN_OPTIONS ?? ''}`,
    ASAN_OPTIONS: `detect_leaks=0:handle_abort=1:${ASAN_OPTIONS ?? ''}`,
  };
}

export function linesIn(text: string): string[] {
  return text.trimEnd().split(/\r?\n/);
}

export function findSanitizerReport(stderr: string): SanitizerReport | undefined {
  const lines = linesIn(stderr);
  const start = lines.findIndex((line) => FINDING.test(line) && !line.startsWith('panic:'));
  if (start < 0) return undefined;
  const end = lines.findIndex((line, at) => at > start && END_OF_REPORT.test(line));
  const before = lines.slice(0, start).filter((line) => !START_OF_REPORT.test(line));
  return {
    finding: FINDING.exec(lines[start])![1],
    lines: lines.slice(start, end < 0 ? undefined : end),
    before: before.join('\n'),
  };
}

/** The first line of `source` that a report names, as "a.cpp:7: total += amount;". */
export function sourceLineIn({ lines }: SanitizerReport, source: string): string | undefined {
  const name = `${basename(source)}:`;
  const place = lines.find((line) => line.includes(name));
  const number = parseInt(place?.slice(place.lastIndexOf(name) + name.length) ?? '');
  if (Number.isNaN(number)) return undefined;
  const text =
    readFileSync(source, 'utf8')
      .split('\n')
      .at(number - 1) ?? '';
  return `${source}:${number}: ${text.trim()}`;
}
