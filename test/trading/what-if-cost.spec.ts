import { serialize } from 'node:v8';
import { readWhatIf } from '@payapay/api';
import { marginRules } from '@payapay/apps/margin';
import { toWire } from '@payapay/messages';
import type { TestMarket } from '@payapay/testing/market';
import { listing, moveTo, order, product, smallMarket } from '../gateway/small-market';

const whatIf = (market: TestMarket, question: object) => market.ask('margin', 'whatIf', toWire(readWhatIf(question)));

it("takes an extract whose size does not depend on the rest of the market, nor on its broker's other clients", async () => {
  const market = await smallMarket();
  await moveTo(market, '10:30');
  await market.sendAll([order('1', 'A', 'buy', 2), order('2', 'B', 'sell')]);
  const size = () => serialize(marginRules.jobs.whatIf.extract(market.stateOf(marginRules), { account: 'A' })).length;
  const alone = size();
  for (let other = 0; other < 20; other++) {
    const [account, symbol] = [`C${other}`, `G${other}`];
    await market.sendAll([
      product({ product: symbol }),
      listing({ product: symbol, symbol }),
      { type: 'OpenAccount', account, broker: 'K1' },
      { type: 'Deposit', account, amount: 100_000 },
      order(account, account, 'buy', 1, 990),
    ]);
  }
  // Some of its numbers may have gained a byte.
  expect(size()).toBeLessThan(alone + 20);
});

describe('where a falling price frees almost as much margin as it loses, bracket after bracket', () => {
  /** The minimum is 0.7 x 0.1 x the average price x 200 contracts, which moves by 7 for each rial of F1, as the loss does. */
  async function balanced(bracket: number, price: bigint, scale: bigint) {
    const margin = { method: 'bracket', rate: '0.1', bracket, opening: 3200, lagDays: 0 };
    const market = await smallMarket({ margin, size: 1, tick: 1 });
    await market.send(listing({ symbol: 'F2' }));
    const positions = [
      { symbol: 'F1', side: 'buy', quantity: `${7n * scale + 1n}`, price: `${price}` },
      { symbol: 'F2', side: 'buy', quantity: `${193n * scale - 1n}`, price: `${price}` },
    ];
    const at = (moved: bigint, deposit: bigint) => {
      const prices = [moved, price].map((each, index) => ({ symbol: `F${index + 1}`, price: `${each}` }));
      return whatIf(market, { deposit: `${deposit}`, prices, positions });
    };
    return { at, minimum: at(price, 0n).dayEnd.minimum as bigint };
  }

  it('M3: finds the price that a walk of one rial at a time finds', async () => {
    const price = 100_013n;
    const { at, minimum } = await balanced(10, price, 10n);
    // 2,000 contracts at 0.7 of a tenth of the next bracket above the mean price; 71 of them are of F1.
    const minimumAt = (moved: bigint) => 1400n * ((moved + price) / 20n + 1n);
    expect(minimum).toBe(minimumAt(price));
    for (let spare = 0n; spare < 3000n; spare += 170n) {
      let called = price;
      while (minimum + spare - 71n * (price - called) >= minimumAt(called)) called -= 1n;
      expect(at(price, minimum + spare).callPrices[0]).toMatchObject({ symbol: 'F1', below: called });
    }
  });

  it('M3: finds the edge of a call that is millions of millions of brackets away', async () => {
    const [price, scale] = [10n ** 20n + 3_000_000n, 10n ** 12n];
    const { at, minimum } = await balanced(2_000_000, price, scale);
    const deposit = minimum + (7n * scale + 1n) * 4_000_000n;
    const [{ below }] = at(price, deposit).callPrices;
    expect(price - below).toBeGreaterThan(10n ** 18n);
    expect([below, below + 1n].map((each) => at(each, deposit).dayEnd.status)).toEqual(['marginCall', 'atRisk']);
  });
});
