import { eventsIn, type EventFilter, pageOfEvents, stateAt } from '@payapay/audit';
import { readMoment } from '@payapay/kernel';
import { TestMarket } from '@payapay/testing/market';
import { RULES, smallMarket } from './support';

let market: TestMarket;
beforeAll(async () => void (market = await TestMarket.run(smallMarket())));

async function rows(filter: EventFilter) {
  const found = [];
  for await (const batch of eventsIn(market.log, filter)) found.push(...batch);
  return found;
}

it('filters events by type and by time, both ends included', async () => {
  const [from, to] = [readMoment('1402/01/20 12:00'), readMoment('1402/01/21 11:00')];
  expect((await rows({ types: ['traded'], from, to })).map(({ event }) => event.trade)).toEqual(['GB-2', 'GB-3']);
  expect(await rows({ by: 'nobody' })).toEqual([]);
});

it.each([{}, { account: 'A' }, { by: 'operator', types: ['TradeBooked', 'Refused', 'OrderAccepted'] }])(
  'gives each event once in pages, for the filter %j',
  async (filter) => {
    const { log, entries } = market;
    const seekable = {
      read: log.read.bind(log),
      length: entries.length,
      at: async (number: number) => entries[number - 1],
    };
    const paged = [];
    for (let after: number | undefined = 0; after !== undefined;) {
      const { items, next } = await pageOfEvents(seekable, filter, after, 3);
      paged.push(...items);
      after = next;
    }
    expect(paged.length).toBeGreaterThan(6);
    expect(paged).toEqual(await rows(filter));
  },
);

it('gives the market as it stood: a call appears at the day end, and not a moment before', async () => {
  const at = (time: string) => stateAt(market.log, RULES, { at: readMoment(time) });
  expect(await at('1402/01/21 16:59:59.999')).toMatchObject({
    lastSeal: { date: '1402/01/20' },
    logEndsAt: undefined,
    contracts: [{ symbol: 'GB', reference: 1010n, openInterest: 4n }],
    accounts: [{ account: 'A', balance: 4973n, call: 0n }, { account: 'B' }, { account: 'کیان' }],
  });
  expect((await at('1402/01/21 17:00')).accounts[0]).toMatchObject({ balance: 1067n, call: 1933n });
  expect((await at('1402/02/01 00:00')).logEndsAt).toBe('1402/01/21 23:59:59.999');
});
