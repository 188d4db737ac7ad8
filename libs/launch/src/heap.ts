import { setFlagsFromString } from 'node:v8';
import { SECOND } from '@payapay/kernel';

/** About how much garbage the process's heaps may hold together. The less, the more often they are collected. */
const SPARE_BYTES = 256 * 1024 * 1024;
const LEAST_PERCENT = 10;

/**
 * Keeps a large market's heaps near what they hold. Left alone, V8 lets each grow up to fourfold before it collects. It
 * reads this setting after every collection, in every thread, so the setting can follow the size of the process.
 */
export function limitHeapGrowth(): void {
  if (process.execArgv.some((flag) => /^--heap.growing.percent/.test(flag))) return;
  let percent = 100;
  setInterval(() => {
    const due = Math.max(LEAST_PERCENT, Math.round((100 * SPARE_BYTES) / process.memoryUsage.rss()));
    if (due >= percent) return;
    percent = due;
    setFlagsFromString(`--heap-growing-percent=${percent}`);
  }, SECOND).unref();
}
