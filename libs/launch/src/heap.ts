import { setFlagsFromString } from 'node:v8';
import { SECOND } from '@payapay/kernel';

const MB = 1024 * 1024;
/** About how much garbage the process's heaps may hold together. The less, the more often they are collected. */
const SPARE_BYTES = 200 * MB;
/** What a busy process takes besides its old objects: code, young objects and buffers. */
const OTHER_BYTES = 450 * MB;
/** V8's own is up to 300. */
const PERCENT = { least: 10, most: 300 };

/**
 * Keeps a large market's heaps near what they hold. Left alone, V8 lets each grow up to fourfold before it collects. It
 * reads this setting after every collection, in every thread, so the setting can follow the size of the process.
 */
export function limitHeapGrowth(): void {
  if (process.execArgv.some((flag) => /^--heap.growing.percent/.test(flag))) return;
  let percent = PERCENT.most;
  setInterval(() => {
    const old = Math.max(1, process.memoryUsage.rss() - OTHER_BYTES);
    const due = Math.max(PERCENT.least, Math.round((100 * SPARE_BYTES) / old));
    if (due >= percent) return;
    percent = due;
    setFlagsFromString(`--heap-growing-percent=${percent}`);
  }, SECOND).unref();
}
