import { addDays, WEEKDAYS } from '@payapay/kernel';
import { TestMarket } from '@payapay/testing/market';
import { listing, moveTo, order, product, smallMarket, SUNDAY } from '../gateway/small-market';
import { extremeMarket } from './extremes';

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 8) }, (_, seed) => seed);
const HUGE = '9'.repeat(40);

async function expectToRestart({ log }: TestMarket) {
  const restarted = await TestMarket.start({ log });
  expect(await restarted.send({ type: 'RegisterBroker', broker: 'NEW' })).toMatchObject({ accepted: true });
}

async function withATrade(terms = {}) {
  const market = await smallMarket(terms);
  await market.sendAll([{ at: `${SUNDAY} 10:30`, ...order('1', 'A', 'buy') }, order('2', 'B', 'sell')]);
  return market;
}

describe('no accepted command poisons the log', () => {
  it.each(SEEDS)('extreme market %i runs to its end, and starts again from its log', async (seed) => {
    const market = await TestMarket.run(extremeMarket(seed));
    expect(market.tables().accounts.length).toBeGreaterThan(0);
    await expectToRestart(market);
  });

  it('a clock moved 97 years is refused, and stays where it was', async () => {
    const market = await withATrade();
    expect(await moveTo(market, '1499/01/01 10:00')).toMatchObject({ accepted: false, reason: 'notAllowed' });
    expect(await moveTo(market, '11:00')).toMatchObject({ accepted: true });
  });

  it('G3: a year of holidays moves an expiry past them all', async () => {
    const market = await withATrade({ delivery: { settleDay: 0 } });
    const year = Array.from({ length: 365 }, (_, day) => addDays('1402/01/21', day));
    await market.sendAll(year.map((date) => ({ type: 'DeclareHoliday', date })));
    for (const at of ['1402/08/01 12:00', '1403/01/25 12:00']) await moveTo(market, at);
    expect(market.tables().deliveries.map(({ date }) => date)).toEqual(['1403/01/21', '1403/01/21']);
    await expectToRestart(market);
  });

  it('O1: 50 strikes each side follow a price that leaps to 40 digits, and all expire', async () => {
    const market = await smallMarket();
    const margin = { method: 'option', rate: '10', strikeRate: '10', bracket: 1 };
    const option = { strikeStep: 1, strikesEachSide: 50 };
    await market.sendAll([
      product({ product: 'O', rulebook: 'ime-options', margin, option }),
      { type: 'RecordAssetPrice', asset: 'X', price: 1000 },
      { type: 'ListOptions', product: 'O', firstDay: SUNDAY, lastDay: '1402/01/29', prefix: 'P'.repeat(64) },
      { type: 'RecordAssetPrice', asset: 'X', price: HUGE },
    ]);
    await moveTo(market, '1402/02/02 12:00');
    expect(market.events('Exercise')).toHaveLength(2 * 2 * 101);
    await expectToRestart(market);
  });

  it('O1, G3: the most strikes under the longest ids are listed in one entry, and so are the dates that a holiday moves', async () => {
    // JSON writes each of these characters as two.
    const [future, options, prefix] = ['F', 'O', 'P'].map((letter) => letter.padStart(64, '"'));
    const margin = { method: 'option', rate: '0.2', strikeRate: '0.1', bracket: 1 };
    const option = { strikeStep: 1, strikesEachSide: 50 };
    const market = await smallMarket({ tick: 1 });
    const replies = await market.sendAll([
      listing({ symbol: future, basePrice: HUGE }),
      product({ product: options, rulebook: 'ime-options', margin, option }),
      { type: 'ListOptions', product: options, future, firstDay: SUNDAY, lastDay: '1402/01/29', prefix },
      { type: 'DeclareHoliday', date: '1402/01/29' },
    ]);
    expect(replies.filter(({ accepted }) => !accepted)).toEqual([]);
    expect(market.events('ContractListed').filter(({ right }) => right)).toHaveLength(2 * 101);
    expect(market.events('DatesMoved')).toMatchObject([{ moves: { length: 200 }, more: 2 }]);
  });

  it("G5: 40 digits of contracts, size and price are marked to the rial on the calendar's last days", async () => {
    const sessions = [{ days: WEEKDAYS, open: '00:00', close: '21:59:59' }];
    const terms = { size: HUGE, tick: 1, band: '10', sessions, margin: { method: 'fixed', amount: 0 } };
    const market = await TestMarket.run([
      { at: '1499/12/27 00:00', ...product({ ...terms, delivery: { settleDay: 60 } }) },
      listing({ firstDay: '1499/12/28', lastDay: '1499/12/29', basePrice: HUGE }),
      { type: 'RegisterBroker', broker: 'K' },
      ...['A', 'B'].map((account) => ({ type: 'OpenAccount', account, broker: 'K' })),
      { at: '1499/12/28 10:00', ...order('1', 'A', 'buy'), quantity: HUGE, price: HUGE },
      { ...order('2', 'B', 'sell'), quantity: HUGE, price: HUGE },
      { type: 'SetSettlementPrice', symbol: 'F1', price: 1 },
      { at: '1499/12/29 23:59:59', type: 'AdvanceClock' },
    ]);
    const gain = BigInt(HUGE) ** 2n * (BigInt(HUGE) - 1n);
    const marked = market.tables().accounts.filter(({ date }) => date === '1499/12/28');
    expect(marked.map(({ variation }) => BigInt(variation))).toEqual([-gain, gain]);
    await expectToRestart(market);
  });
});
