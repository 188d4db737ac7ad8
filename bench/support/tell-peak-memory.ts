import { appendFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

// Loaded with `node --require` into a process under measurement. It writes a line of bytes to the file that is named,
// or else to descriptor 3, for its parent.
if (isMainThread) {
  process.on('exit', () => appendFileSync(process.env.BENCH_PEAKS ?? 3, `${process.resourceUsage().maxRSS * 1024}\n`));
}
