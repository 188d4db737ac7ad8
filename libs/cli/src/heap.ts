import { setFlagsFromString } from 'node:v8';

/** Trades a little time for memory. Left alone, V8 lets a heap grow to four times what it holds before it collects. */
export const collectGarbageSooner = (): void => setFlagsFromString('--heap-growing-percent=30');
