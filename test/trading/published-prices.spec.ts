import { timestampOf } from '@payapay/kernel';
import { randomMarket, TestMarket, withOptionalTerms } from '@payapay/testing/market';
import { listing, moveTo, product, smallMarket, trade } from '../corrections/market';

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 2) }, (_, seed) => seed);
const PUBLISHED = { settlementPrice: { method: 'dayAverage', publishMinutes: 30 } };

const publications = (market: TestMarket, symbol = 'F1') =>
  market.entries.flatMap(({ at, events }) =>
    events.flatMap((event) =>
      event.type === 'PricePublished' && event.symbol === symbol
        ? `${timestampOf(at).slice(5, 16)} ${event.price} ${event.source}`
        : [],
    ),
  );

it("P4, IME 20: a price is published after its own product's close, and again whenever it changes", async () => {
  const market = await smallMarket(PUBLISHED);
  await market.send(product({ product: 'LATE', sessions: [{ days: ['sun'], open: '10:00', close: '19:00' }] }));
  await moveTo(market, '11:00');
  await trade(market, 'A', 'B', 3, 1000);
  await trade(market, 'A', 'B', 1, 1040);
  await moveTo(market, '15:45');
  expect(market.ask('mark-to-market', 'liveFigures', { symbols: ['F1'] })).toMatchObject([{ publishedPrice: 1010n }]);
  await market.send({ type: 'BustTrade', trade: 'F1-2' });
  await moveTo(market, '20:00');
  await market.send({ type: 'SetSettlementPrice', symbol: 'F1', price: 990 });
  await moveTo(market, '22:00');
  expect(publications(market)).toEqual(['01/20 15:30 1010 day', '01/20 15:46 1000 day', '01/20 20:00 990 committee']);
  expect(market.events('PriceFixed')).toMatchObject([{ price: 990n }]);
});

it('P4, P3: a theoretical price follows a later price of its asset', async () => {
  const settlementPrice = { theoreticalRate: '0', publishMinutes: 0 };
  const market = await smallMarket({ rulebook: 'tse-futures-1389', settlementPrice });
  await moveTo(market, '16:00');
  await market.send({ type: 'RecordAssetPrice', asset: 'X', price: 1020 });
  await moveTo(market, '18:00');
  expect(publications(market)).toEqual(['01/20 15:00 1000 carried', '01/20 16:01 1020 theoretical']);
});

it("P4, O5: an idle option's price rests on its future's price of the same day", async () => {
  const market = await smallMarket();
  const margin = { method: 'option', rate: '0.2', strikeRate: '0.1', bracket: 10 };
  await market.sendAll([
    product({ product: 'O', rulebook: 'ime-options', margin, ...PUBLISHED }),
    listing({ symbol: 'C', product: 'O', right: 'call', strike: 1000, future: 'F1', basePrice: 20 }),
  ]);
  await moveTo(market, '1402/01/22 11:00');
  await trade(market, 'A', 'B', 1, 1040);
  await moveTo(market, '1402/01/22 18:00');
  expect(publications(market, 'C')).toEqual([
    '01/20 15:30 20 carried',
    '01/21 15:30 20 carried',
    '01/22 15:30 40 theoretical',
  ]);
});

it.each(SEEDS)('P4: in random market %i, each day end fixes the price that was published last', async (seed) => {
  const market = await TestMarket.run(withOptionalTerms(randomMarket(seed, { days: 4, commandsPerDay: 30 }), seed));
  const { contracts } = market.sequencer.state.reference;
  const [latest, compared] = [new Map<string, bigint>(), []];
  for (const event of market.events('PricePublished', 'PriceFixed', 'DayEnded')) {
    if (event.type === 'DayEnded') latest.clear();
    else if (event.type === 'PricePublished') latest.set(event.symbol, event.price);
    else if (contracts.get(event.symbol).product.terms.settlementPrice.publishMinutes !== undefined) {
      compared.push([event.price, latest.get(event.symbol)]);
    }
  }
  expect(compared.length).toBeGreaterThan(3);
  expect(compared.filter(([fixed, published]) => fixed !== published)).toEqual([]);
});
