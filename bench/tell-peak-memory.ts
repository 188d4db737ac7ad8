import { writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

// Loaded with `node --require` into a process under measurement, whose parent reads the bytes from descriptor 3.
if (isMainThread) process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS * 1024)));
