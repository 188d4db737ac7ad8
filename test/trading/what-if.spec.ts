import { serialize } from 'node:v8';
import { marginRules } from '@payapay/apps/margin';
import { readWhatIf } from '@payapay/api';
import { toWire } from '@payapay/messages';
import type { TestMarket } from '@payapay/testing/market';
import { buy, deal, listing, MONDAY, open, product, settle } from './market';

const whatIf = (market: TestMarket, question: object) => market.ask('margin', 'whatIf', toWire(readWhatIf(question)));
const long = (quantity: number, price?: number, symbol = 'F1') => ({ symbol, side: 'buy', quantity, price });
const short = (quantity: number, price?: number, symbol = 'F1') => ({ symbol, side: 'sell', quantity, price });

const BY_VALUE = { margin: { method: 'value', rate: '0.2', bracket: 1000 } };
const OPTIONS = [
  product({
    ...{ product: 'O', rulebook: 'ime-options', band: '0.5' },
    margin: { method: 'option', rate: '0.2', strikeRate: '0.1', bracket: 100 },
  }),
  listing({ symbol: 'C', product: 'O', right: 'call', strike: 1000, basePrice: 50 }),
  { type: 'RecordAssetPrice', asset: 'X', price: 1000 },
];

describe('what-if', () => {
  it('R4, R5, M2: gives each step for positions and orders alone', async () => {
    const terms = { margin: { ...BY_VALUE.margin, offset: 'largerSide' }, fees: { trade: { broker: '0.001' } } };
    const { market } = await open({ terms, more: [listing({ symbol: 'F2' })] });
    const answer = whatIf(market, {
      deposit: 10_000,
      prices: [{ symbol: 'F1', price: 980 }],
      positions: [long(2, 1000), short(1, undefined, 'F2')],
      orders: [long(1, 990), long(1)],
    });

    // At 1,000 or 1,050 a contract needs (2 + 1) x 1,000, and at 990 or 980 (1 + 1) x 1,000.
    expect(answer.contracts).toMatchObject([
      { symbol: 'F1', position: 2n, lastPrice: 980n, long: 11_000n, short: 0n, gain: -400n, required: 6000n },
      { symbol: 'F2', position: -1n, lastPrice: 1000n, long: 0n, short: 3000n, gain: 0n, required: 3000n },
    ]);
    expect(answer.products).toEqual([
      {
        ...{ product: 'F', offset: 'largerSide', long: 11_000n, short: 3000n, margin: 11_000n },
        ...{ held: { long: 6000n, short: 3000n, credit: 0n }, required: 6000n, minimumShare: '0.7', minimum: 4200n },
      },
    ]);
    expect(answer.orders.map(({ exposure, refusal }) => [exposure, refusal?.reason])).toEqual([
      [8000n, undefined],
      [11_000n, 'insufficientFunds'],
    ]);
    expect(answer.exposure).toEqual({ margin: 11_000n, addOn: 0n, premium: 0n, distance: 0n, total: 11_000n });
    expect(answer.funds).toEqual({ balance: 10_000n, fees: 30n, loss: 400n, premium: 0n, usable: 9570n });
    expect(answer.dayEnd).toMatchObject({ variation: -400n, balance: 9570n, required: 4000n, status: 'ok', call: 0n });
  });

  it.each([
    // 2,000 + 20 x (p - 1,000) is below the minimum of 1,400 under 970.
    ['a long', {}, 2000, deal('A', 'S', 2, 1000), { below: 969n, above: undefined }],
    ['a short', {}, 2000, deal('S', 'A', 2, 1000), { below: undefined, above: 1031n }],
    // From 1,000 up the minimum is 2,100, and under it 1,400. 3,000 + 10 x (p - 1,100) is under 2,100 from 1,009 down
    // to 1,000, and then under 1,400 only from 939.
    ['a long whose margin falls a bracket on the way', BY_VALUE, 3000, deal('A', 'S', 1, 1100), { below: 1009n }],
  ])(
    'M3: the call price of %s is the nearest at which the engine calls',
    async (_name, terms, funds, trade, wanted) => {
      const traded = async () => {
        const venue = await open({ terms: { ...terms, band: '0.1' }, funds: { A: funds } });
        await venue.at('10:05', trade);
        return venue;
      };
      const [found] = whatIf((await traded()).market, { account: 'A' }).callPrices;
      expect(found).toMatchObject({ symbol: 'F1', ...wanted });

      const [called, safe] = found.below ? [found.below, found.below + 1n] : [found.above, found.above - 1n];
      const statuses = [];
      for (const price of [called, safe]) {
        const { at, account } = await traded();
        await at('15:30', settle(price));
        await at('17:00');
        statuses.push(account('A').status);
      }
      expect(statuses).toEqual(['marginCall', 'atRisk']);
    },
  );

  it("O3: a writer's call comes with the asset's price, or with the option's own", async () => {
    const { market } = await open({ more: OPTIONS });
    const answer = whatIf(market, { deposit: 2100, positions: [short(1, 50, 'C')] });
    // The balance is 2,100 + 500, which is the minimum of a requirement of 3,714. That is 2 x S + 10 x (S - 1,000)
    // for the asset, and 2,000 + 10 x P for the option.
    expect(answer.dayEnd).toMatchObject({ premium: 500n, balance: 2600n, required: 2500n });
    expect(answer.callPrices).toEqual([
      { asset: 'X', price: 1000n, below: undefined, above: 1143n },
      { symbol: 'C', price: 50n, below: undefined, above: 172n },
    ]);
  });

  it('M5: a supposed deposit can meet a call, and the real account stays as it was', async () => {
    const { market, at } = await open({ funds: { A: 2000 } });
    await at('10:05', deal('A', 'S', 2, 1000), settle(960));
    await at(`${MONDAY} 10:05`);
    const before = serialize(market.stateOf(marginRules));
    const refusalWith = (deposit: number) =>
      whatIf(market, { account: 'A', deposit, orders: [long(1, 960)] }).orders[0].refusal?.reason;
    expect([799, 800, 1800].map(refusalWith)).toEqual(['marginCall', 'insufficientFunds', undefined]);
    whatIf(market, { account: 'A', positions: [short(3)], prices: [{ symbol: 'F1', price: 900 }] });
    expect(serialize(market.stateOf(marginRules)).equals(before)).toBe(true);
  });

  it("M4: without an account, a broker's add-on counts if it is named", async () => {
    const { market, at } = await open({ more: [{ type: 'SetBrokerMargin', broker: 'K1', share: '0.25' }] });
    await at('1402/01/22 10:00');
    const total = (broker?: string) => whatIf(market, { broker, orders: [long(1, 1000)] }).exposure.total;
    expect([total(), total('K1')]).toEqual([1000n, 1250n]);
  });

  it.each([
    [{ account: 'Z' }, 'unknownAccount'],
    [{ broker: 'Z' }, 'unknownBroker'],
    [{ orders: [long(1, 1000, 'Z')] }, 'unknownSymbol'],
    [{ positions: [long(1)] }, 'notAllowed'],
    [{ orders: [{ ...short(1, 1000), covered: true }] }, 'notAllowed'],
  ])('refuses %j', async (question, reason) => {
    const { market } = await open({ contract: { basePrice: undefined } });
    expect(whatIf(market, question)).toMatchObject({ type: 'Refused', reason });
  });

  it.each([
    [[], 'body must be a JSON object'],
    [{ order: [] }, 'order is not a known field'],
    [{ positions: [long(0)] }, 'positions[0].quantity must be at least 1'],
    [{ account: 'A', broker: 'K1' }, 'broker is only for a question without an account'],
  ])('names what is malformed in %j', (question, message) => {
    expect(() => readWhatIf(question)).toThrow(message);
  });
});

describe('a price move', () => {
  async function market() {
    const other = [
      { type: 'RegisterBroker', broker: 'K2' },
      { type: 'OpenAccount', account: 'C', broker: 'K2' },
      { type: 'Deposit', account: 'C', amount: 3000 },
    ];
    const venue = await open({ funds: { A: 1000, B: 2000, D: 2400 }, more: other });
    const deals = [deal('A', 'S', 1, 1000), deal('B', 'S', 2, 1000), deal('D', 'S', 1, 1000), deal('S', 'C', 3, 1000)];
    await venue.at('10:05', ...deals, buy('resting', 'T', 1, 990));
    const move = (question: object) => venue.market.ask('margin', 'priceMove', { limit: 10, ...question });
    return { ...venue, move };
  }
  const calls = ({ worst }) => worst.map(({ account, call }) => [account, call]);

  it('M3: of 15% either way calls what the day end then calls, the worst first', async () => {
    const { move, at, market: engine } = await market();
    const { down, up } = move({ share: '0.15' });
    // Each contract loses 1,500: A falls to -500, B to -1,000, D to 900, and C, the other way, to -1,500.
    expect(down).toMatchObject({ atRisk: 1, called: 2, calls: 4500n, deficits: 1500n });
    expect(calls(down)).toEqual([
      ['B', 3000n],
      ['A', 1500n],
    ]);
    expect(up).toMatchObject({ atRisk: 0, called: 1, calls: 4500n, deficits: 1500n });

    await at('15:30', settle(850));
    await at('17:00');
    const called = engine.events('MarginCalled').map(({ account, amount }) => [account, amount]);
    expect(called).toEqual(calls(down).reverse());
  });

  it("pages, and keeps to one broker's accounts or one asset's prices", async () => {
    const { move } = await market();
    const second = move({ share: '0.15', cursor: move({ share: '0.15', limit: 1 }).next, limit: 1 }).down;
    expect([second.called, calls(second)]).toEqual([2, [['A', 1500n]]]);
    const own = move({ share: '0.15', broker: 'K2' });
    expect([own.down.called, own.down.deficits, calls(own.up)]).toEqual([0, 0n, [['C', 4500n]]]);
    expect(move({ share: '0.15', asset: 'Y' }).down.called).toBe(0);
  });
});
