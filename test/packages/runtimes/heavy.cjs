const { gzipSync } = require('node:zlib');

/** Each unpacks to more than the calling thread is allowed. */
const whole = gzipSync('Some ordinary words. '.repeat(400_000));
const wrongSum = Buffer.from(whole);
wrongSum[whole.length - 8] ^= 1;

/** The verdicts of three heavy deep checks, and how many of them a worker gave. */
exports.heavyChecks = async ({ Gzip, validate }) => {
  const threads = process.getBuiltinModule('node:worker_threads');
  const { Worker } = threads;
  const found = { verdicts: [], fromWorkers: 0 };
  // Jest's `process` is a copy, which hears no 'worker' event.
  threads.Worker = class extends Worker {
    constructor(...given) {
      super(...given);
      this.on('message', ({ outcome }) => {
        if (outcome) found.fromWorkers++;
      });
    }
  };
  try {
    for (const input of [whole, new Blob([whole.subarray(0, -9)]), wrongSum]) {
      const { file, issues } = await validate(input, { allow: Gzip, integrity: 'deep' });
      found.verdicts.push(issues[0]?.code ?? file.integrity.status);
    }
  } finally {
    threads.Worker = Worker;
  }
  return found;
};
