import type { KeyIndex, SnapshotStore } from '@payapay/runtime';

const at = (number: number) => ({ number, hash: String(number).repeat(64) });

/** What every `SnapshotStore` keeps to. */
export function snapshotStoreContract(makeStore: () => SnapshotStore) {
  it("keeps each service's latest snapshot, byte for byte", async () => {
    const store = makeStore();
    expect(await store.load('margin')).toBeUndefined();
    await store.save('margin', { position: at(1), version: 1, parts: [Buffer.from([1])] });
    await store.save('margin', { position: at(2), version: 3, parts: [Buffer.from([10, 0]), Buffer.from([255])] });
    await store.save('matching', { position: at(4), version: 1, parts: [Buffer.from([4])] });
    expect(await store.load('margin')).toEqual({ position: at(2), version: 3, state: Buffer.from([10, 0, 255]) });
  });
}

/** What every `KeyIndex` keeps to. */
export function keyIndexContract(makeIndex: () => KeyIndex) {
  it('keeps values with the position that they reach, until it is cleared', () => {
    const index = makeIndex();
    expect([index.position(), index.get('سفارش')]).toEqual([undefined, undefined]);
    index.add(new Map([['سفارش', 'one']]), at(1));
    index.add(new Map([['b', 'two']]), at(2));
    expect([index.position(), index.get('سفارش'), index.get('b'), index.get('B')]).toEqual([
      at(2),
      'one',
      'two',
      undefined,
    ]);
    index.clear();
    expect([index.position(), index.get('b')]).toEqual([undefined, undefined]);
    index.close();
  });
}
