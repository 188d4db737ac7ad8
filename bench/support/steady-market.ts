import { join } from 'node:path';
import { addDays } from '@payapay/kernel';
import { Dice } from '@payapay/testing/market';
import { Listening, runScenario } from './command-line';
import { dateOfDay, PRODUCT, SAFEGUARDS } from './market';

const [ACCOUNTS, TRADES_A_DAY, DAYS_A_CONTRACT] = [1000, 500, 25];
export const [FEW_DAYS, MANY_DAYS] = [25, 250];

/** A market of steady size: each contract trades for 25 days and is settled, as the next is listed. */
export function* tradingFor(days: number): Generator<object> {
  const dice = new Dice(1);
  const at = `${dateOfDay(0)} 08:00`;
  yield* [
    ...SAFEGUARDS.map((command) => ({ at, ...command })),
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

export const folderOf = (prepared: string, days: number): string => join(prepared, `${days}`);

/** A young market and an old one. The first serving leaves the snapshots and the read model that a served market has. */
export async function prepareSteadyMarkets(prepared: string): Promise<void> {
  for (const days of [FEW_DAYS, MANY_DAYS]) {
    runScenario(tradingFor(days), folderOf(prepared, days));
    await (await Listening.serve(folderOf(prepared, days))).stop();
  }
}
