import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Scratch } from '@payapay/testing/contracts';
import { snapshotStoreContract } from '@payapay/testing/contracts/stores.contract';
import { FileSnapshots } from '.';

const scratch = new Scratch();
afterAll(() => scratch.remove());

snapshotStoreContract(() => new FileSnapshots(scratch.path()));

it('reads a snapshot as none if any byte is changed or the file is cut anywhere', async () => {
  const folder = scratch.path();
  const [store, file] = [new FileSnapshots(folder), join(folder, 'margin.snapshot')];
  await store.save('margin', { position: { number: 12, hash: 'ab' }, version: 2, parts: [Buffer.from('state')] });
  const whole = readFileSync(file);
  for (let index = 0; index < whole.length; index++) {
    for (const damaged of [whole.subarray(0, index), whole.map((byte, at) => (at === index ? byte ^ 1 : byte))]) {
      writeFileSync(file, damaged);
      expect(await store.load('margin')).toBeUndefined();
    }
  }
  writeFileSync(file, whole);
  expect(await store.load('margin')).toMatchObject({ version: 2 });
});
