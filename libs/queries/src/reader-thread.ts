// What a reader thread runs. It loads a job's module when that is first needed.
import { createRequire } from 'node:module';
import { deserialize } from 'node:v8';
import type { Answered } from '@payapay/runtime';
import type { Job, JobModule } from './reader-threads';

const load = createRequire(__filename);

export default async ({ module, input, port }: Job<Uint8Array>): Promise<Answered> => {
  const { work } = load(module) as JobModule<unknown>;
  const start = performance.now();
  const bytes = new TextEncoder().encode(await work(deserialize(input), port));
  return { bytes, spent: performance.now() - start };
};
