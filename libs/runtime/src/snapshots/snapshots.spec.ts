import { serialize } from 'node:v8';
import { SmallMap } from '@payapay/kernel';
import { partsOf, stateIn } from '.';

const copyOf = <State>(state: State, unshared?: string[]) =>
  stateIn(Buffer.concat([...partsOf(state, unshared)])) as State;

it('keeps every kind of value exactly', () => {
  const few = new SmallMap<string, bigint>();
  few.set('F1', 1n);
  const state = {
    amounts: [0n, -1n, 1025n, 2n ** 63n - 1n, 2n ** 63n, -(2n ** 63n), -(2n ** 63n) - 1n, 10n ** 40n],
    numbers: [0, -0, -1, 0.1, 2 ** 32 - 1, 2 ** 32, Infinity, NaN],
    texts: ['', 'ضملی', '"\n', '\ud800'],
    others: [undefined, null, true, false, {}, [], { absent: undefined }, JSON.parse('{"__proto__":1,"2":3}')],
    collections: [new Map<unknown, unknown>([[{ a: 1 }, new Set(['b', 'a'])]]), few],
  };
  expect(copyOf(state)).toStrictEqual(state);
  expect([...copyOf(new BigInt64Array([5n, -6n]))]).toEqual([5n, -6n]);
});

it('leaves out what is under a symbol', () => {
  expect(Reflect.ownKeys(copyOf({ kept: 1, [Symbol('cache')]: 2 }))).toEqual(['kept']);
});

it('keeps one object as one, unless its field is said to be unshared', () => {
  const lot = { quantity: 1n };
  const state = { lot, lots: [lot] };
  const [shared, apart] = [copyOf(state), copyOf(state, ['lots'])];
  expect([shared.lots[0] === shared.lot, apart.lots[0] === apart.lot]).toEqual([true, false]);
  expect(apart).toEqual(state);
});

it('writes a large state in bounded parts, with its circles', () => {
  const broker = { accounts: new Set<object>() };
  for (let n = 0; n < 30_000; n++) broker.accounts.add({ id: `A${n}`, broker, balance: BigInt(n) });
  const parts = [...partsOf(broker)];
  expect(parts.length).toBeGreaterThan(2);
  expect(Math.max(...parts.map(({ length }) => length))).toBeLessThan(300_000);
  const copy = stateIn(Buffer.concat(parts)) as typeof broker;
  expect([...copy.accounts].map((each: never) => [each['id'], each['balance'], each['broker'] === copy]).join()).toBe(
    Array.from({ length: 30_000 }, (_, n) => [`A${n}`, n, true]).join(),
  );
});

it('follows a chain of any length', () => {
  type Link = { next?: Link };
  let [first, length]: [Link, number] = [{}, 0];
  for (let n = 0; n < 20_000; n++) first = { next: first };
  for (let link = copyOf(first); link.next; link = link.next) length += 1;
  expect(length).toBe(20_000);
});

it('refuses a function, and bytes that are cut short or of another form', () => {
  expect(() => copyOf({ rule: () => 1 })).toThrow('A state cannot hold a function');
  expect(() => stateIn(serialize({ accounts: [] }))).toThrow('This is not a part of a snapshot');
  expect(() => stateIn(Buffer.concat([...partsOf({ a: 'text' })]).subarray(0, -1))).toThrow();
});
