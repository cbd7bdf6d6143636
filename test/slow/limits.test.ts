// Slow, because these solutions must really use up their time and memory.
import { describe, expect, test } from 'vitest';
import { COMMAND, folderWith, oddHost, run, SUBMISSION } from '../support/run.js';
import { HAS_LINUX } from '../support/system.js';
import { ANSWERS, ONCE, passed, stress, stressFile } from '../support/stress.js';

describe.runIf(HAS_LINUX)('limits', () => {
  const HUNGRY = `const kept = Buffer.alloc(300 * 2 ** 20, 1); setTimeout(() => kept.length && ${ANSWERS}, 200)`;

  test('memory is judged, in children too, and a pass reports the peak', () => {
    const wrapper = `#!/bin/sh\n'${process.execPath}' -e '${HUNGRY}'\nexit $?`;
    expect(stressFile('sol', wrapper).stdout).toMatch(
      /^MEMORY LIMIT: over 256 MiB; it took 3\d\d MiB/,
    );
    expect(stressFile('sol.js', HUNGRY, [...ONCE, '--memory-limit', '512']).stdout).toMatch(
      /^OK: .*memory peaked at 3\d\d MiB/,
    );
  });

  test('waiting is no CPU time, but has a limit too', () => {
    const waits = `#!/bin/sh\nsleep 3\nexec '${process.execPath}' '${SUBMISSION}'`;
    expect(stressFile('sol', waits, ['--runs', '1', '--time-limit', '2'])).toMatchObject(passed);
    expect(stressFile('sol', '#!/bin/sh\nsleep 999', ['--time-limit', '0.1']).stdout).toMatch(
      /^TIME-OUT: .* after 1.5 s on the clock/,
    );
  });

  test('a slow test that is large is not shrunk, and the report says how near it was', () => {
    const slow = `#!/bin/sh\nread n k </dev/stdin\nwhile [ $n -gt 1000 ]; do :; done\n{ echo $n $k; tail -n $n; } | '${process.execPath}' '${SUBMISSION}'`;
    expect(stressFile('sol', slow, ['--runs', '2', '--time-limit', '2']).stdout).toMatch(
      /^TIME-OUT: no end within 2 s; it was stopped at 3.\d+ s of CPU time\n.*\nLeft at n = 1000000, .*\nBefore that it passed 1 test;/,
    );
  });

  test('that cannot be measured or set are named', () => {
    expect(stressFile('sol.js', ANSWERS, ONCE, { env: oddHost('not Linux') })).toMatchObject({
      ...passed,
      stderr: expect.stringContaining('cannot be measured here'),
    });
    const script = 'ulimit -s 8192; "$0" "$1" stress --runs 1 -- "$0" "$2"';
    expect(run('sh', ['-c', script, process.execPath, COMMAND, SUBMISSION])).toMatchObject({
      ...passed,
      stderr: 'note: the stack can be raised only to 8 MiB here\n',
    });
  });

  test('counts a child that a thread has started', () => {
    const child = 'const held = Buffer.alloc(3e8, 1); setTimeout(() => held, 60000)';
    const thread = `require('child_process').spawnSync(process.execPath, ['-e', ${JSON.stringify(child)}])`;
    const script = `new worker_threads.Worker(${JSON.stringify(thread)}, { eval: true })`;
    const { stdout } = stress(folderWith(), ['--runs', '1', '--memory-limit', '150'], '-e', script);
    expect(stdout).toMatch(/^MEMORY LIMIT/);
  });
});
