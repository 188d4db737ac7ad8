// What a reader thread runs. It loads a job's module when that is first needed.
import { createRequire } from 'node:module';
import { deserialize } from 'node:v8';
import { type Answered, answered } from '@payapay/runtime';
import type { Job, JobModule } from './reader-threads';

const load = createRequire(__filename);

export default ({ module, input }: Job<Uint8Array>): Answered => {
  const { work } = load(module) as JobModule<unknown>;
  return answered(() => work(deserialize(input)));
};
