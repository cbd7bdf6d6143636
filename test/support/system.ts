// What a test may need of the system. It is skipped where that is missing, except in CI.
import { spawnSync } from 'node:child_process';

const orInCi = (has) => has || !!process.env.CI;
const runs = (program, ...args) => spawnSync(program, args).status === 0;

/** Linux or macOS: bash and sh, named pipes, links, file modes and signals. */
export const HAS_UNIX = orInCi(process.platform !== 'win32' && runs('bash', '-c', 'true'));
/** /proc, from which `stress` reads memory and CPU time, and the tools of util-linux. */
export const HAS_LINUX = orInCi(process.platform === 'linux');
export const HAS_COMPILER = orInCi(HAS_UNIX && runs('g++', '--version'));
export const HAS_PYTHON = orInCi(HAS_UNIX && runs('python3', '-V'));
/** macOS lets a stack grow to 64 MiB at most. */
export const HAS_DEEP_STACK = orInCi(HAS_UNIX && runs('sh', '-c', 'ulimit -s 262144'));
