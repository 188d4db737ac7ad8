import { join } from 'node:path';
import { addDays } from '@payapay/kernel';
import { Dice } from '@payapay/testing/market';
import { Listening, runScenario } from '../support/command-line';
import { type Line, secondsUntil, type Trial } from '../support/line';
import { dateOfDay, PRODUCT } from '../support/market';

const [ACCOUNTS, TRADES_A_DAY, DAYS_A_CONTRACT] = [1000, 500, 25];
const [FEW_DAYS, MANY_DAYS] = [25, 250];

/** A market of steady size: each contract trades for 25 days and is settled, as the next is listed. */
function* tradingFor(days: number): Generator<object> {
  const dice = new Dice(1);
  const at = `${dateOfDay(0)} 08:00`;
  yield* [
    { at, type: 'DefineProduct', ...PRODUCT },
    { at, type: 'RegisterBroker', broker: 'K' },
  ];
  for (let n = 0; n < ACCOUNTS; n++) {
    yield { at, type: 'OpenAccount', account: `A${n}`, broker: 'K' };
    yield { at, type: 'Deposit', account: `A${n}`, amount: 10n ** 12n };
  }
  for (let day = 0; day < days; day++) {
    const [date, symbol] = [dateOfDay(day), `F${Math.floor(day / DAYS_A_CONTRACT)}`];
    const life = { firstDay: date, lastDay: addDays(date, DAYS_A_CONTRACT), basePrice: 1000 };
    if (day % DAYS_A_CONTRACT === 0)
      yield { at: `${date} 08:00`, type: 'ListContract', symbol, product: PRODUCT.product, ...life };
    for (let trade = 0; trade < TRADES_A_DAY; trade++) {
      const [seller, price] = [dice.between(0, ACCOUNTS - 2), dice.between(990, 1010)];
      for (const [side, account] of [
        ['sell', seller],
        ['buy', seller + 1],
      ]) {
        const order = `${day}-${trade}-${side}`;
        yield {
          at: `${date} 10:00`,
          type: 'PlaceOrder',
          order,
          account: `A${account}`,
          symbol,
          side,
          quantity: 1,
          price,
        };
      }
    }
  }
}

const folderOf = (prepared: string, days: number): string => join(prepared, `${days}`);

async function startAndStop(folder: string): Promise<{ value: number; peakBytes: number }> {
  let server: Listening | undefined;
  const value = await secondsUntil(async () => (server = await Listening.serve(folder)));
  return { value, peakBytes: (await server?.stop()) ?? NaN };
}

const trial = (days: number): Trial => ({
  name: `${days} days`,
  run: ({ prepared }) => startAndStop(folderOf(prepared, days)),
});

export const restartLine: Line = {
  name: 'restart',
  describe: () => 'payapay serve, from its start until it is ready, after days of 1,000 orders over 1,000 accounts',
  unit: 'seconds',
  /** The first serving leaves the snapshots and the read model that a served market would have. */
  async prepare(folder) {
    for (const days of [FEW_DAYS, MANY_DAYS]) {
      runScenario(tradingFor(days), folderOf(folder, days));
      await startAndStop(folderOf(folder, days));
    }
  },
  subject: trial(MANY_DAYS),
  baseline: trial(FEW_DAYS),
  target: { atMost: 1.5 },
  memoryAtMost: 1.5,
};
