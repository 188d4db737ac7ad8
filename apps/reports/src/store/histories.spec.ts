import { openDatabase } from '@payapay/adapters/sqlite';
import { addDays } from '@payapay/kernel';
import { History } from './histories';
import { RUN_SCHEMA } from './runs';

const dateOf = (number: number) => addDays('1402/01/01', Math.floor(number / 2000));
const ACCOUNTS = ['A', 'A1', 'الف', '😀', 'ＡＢ'];
const NUMBERS = 12_000;

const database = openDatabase(':memory:', { journal: 'bulk', schema: RUN_SCHEMA });
const history = new History(database, 'orders');
const inForce = new Map();

/** `A` has every second row, which ends runs early. Every seventh step writes a much older row again. */
beforeAll(() => {
  const put = (number: number, step: number) => {
    const owner = { account: ACCOUNTS[number % 2 === 0 ? 0 : number % 5], broker: number < 7000 ? 'K1' : 'K2' };
    history.put(dateOf(number), owner, number, `{"step":${step}}`);
    inForce.set(number, { ...owner, number, json: `{"step":${step}}` });
  };
  for (let step = 1; step <= NUMBERS; step++) {
    put(step, step);
    if (step % 7 === 0) put(Math.ceil(step / 3), step);
  }
});
afterAll(() => database.close());

const plain = (rows) => rows.map(({ number, json }) => ({ number, json }));

it.each([...ACCOUNTS, 'B'])('gives the rows of %s that are in force, from runs and from memory', (account) => {
  expect(database.prepare('SELECT count(*) AS runs FROM run').get().runs).toBeGreaterThan(2);
  for (const { from, to, broker } of [
    { from: dateOf(0), to: dateOf(NUMBERS) },
    { from: dateOf(2000), to: dateOf(4000) },
    { from: dateOf(0), to: dateOf(NUMBERS), broker: 'K1' },
  ]) {
    const span = { account, broker, from, to };
    const rows = [...inForce.values()]
      .filter((row) => row.account === account && row.broker === (broker ?? row.broker))
      .filter(({ number }) => dateOf(number) >= from && dateOf(number) <= to);
    for (const limit of [1, 700]) {
      expect(plain(history.oldest(span, limit))).toEqual(plain(rows.slice(0, limit)));
      for (const before of [undefined, 3000]) {
        const earlier = rows.filter(({ number }) => number < (before ?? Infinity));
        expect(plain(history.newest(span, limit, before))).toEqual(plain(earlier.slice(-limit).reverse()));
      }
    }
  }
});
