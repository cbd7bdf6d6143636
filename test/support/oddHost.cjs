// Preloaded into the command to give it the surroundings named in ODD_HOST. At exit it reports on
// descriptor 3, if asked to, how often a read or write found its pipe not ready.
const fs = require('node:fs');

const wanted = process.env.ODD_HOST;
const { readSync, writeSync } = fs;

if (wanted === 'non-blocking') {
  // Opening Node's streams makes the pipes non-blocking.
  void process.stdin.fd;
  process.stdout._handle.setBlocking(false);
  let notReady = 0;
  const counting =
    (transfer) =>
    (...args) => {
      try {
        return transfer(...args);
      } catch (error) {
        if (error.code === 'EAGAIN' && ++notReady === 1) writeSync(3, 'waiting\n');
        throw error;
      }
    };
  fs.readSync = counting(readSync);
  fs.writeSync = counting(writeSync);
  process.on('exit', () => writeSync(3, `${notReady}\n`));
}

if (wanted === 'one byte a read') {
  fs.readSync = (descriptor, target, offset) => readSync(descriptor, target, offset, 1, null);
}

if (wanted === 'EOF throws') {
  fs.readSync = (...args) => {
    const count = readSync(...args);
    if (count === 0) throw Object.assign(new Error('EOF: end of file, read'), { code: 'EOF' });
    return count;
  };
}

if (wanted === 'terminal') process.stdin.isTTY = process.stderr.isTTY = true;

if (wanted === 'list modules') {
  process.on('exit', () => writeSync(2, Object.keys(require.cache).join('\n')));
}

if (wanted === 'Ctrl-C while writing') {
  fs.writeSync = (descriptor, ...rest) => {
    if (descriptor > 2) process.kill(process.pid, 'SIGINT');
    return writeSync(descriptor, ...rest);
  };
}

// Root may write anything. By the time that stdin is read, all the code has been loaded.
if (wanted === 'not root' && process.getuid() === 0) {
  fs.readSync = (descriptor, ...rest) => {
    if (descriptor === 0 && process.getuid() === 0) {
      process.setgid(65534);
      process.setuid(65534);
    }
    return readSync(descriptor, ...rest);
  };
}

if (wanted === 'not Linux') Object.defineProperty(process, 'platform', { value: 'darwin' });

if (wanted === 'tell of the kernel' && globalThis.WebAssembly) {
  globalThis.WebAssembly.Instance = new Proxy(globalThis.WebAssembly.Instance, {
    construct: (target, args) => writeSync(2, 'kernel') && new target(...args),
  });
}
