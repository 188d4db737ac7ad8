import { ServedMarket } from '@payapay/testing/api';
import { UNTIL_THE_BIDS, UNTIL_THE_RECOVERY } from '../reports/broker-default';

let market: ServedMarket;
beforeAll(async () => (market = await ServedMarket.start({ scenario: UNTIL_THE_BIDS })));
afterAll(() => market.stop());

const read = async (path: string, holder = 'operator') => (await market.get(`/v1/${path}`, holder)).body;

it("S3: gives every broker's cover now, and a broker only its own", async () => {
  expect((await read('cover')).items).toMatchObject([
    { broker: 'K1', cover: '3600', required: '10000', shortfall: '6400', default: { status: 'open' } },
    { broker: 'K2', cover: '1400', required: '1000', shortfall: '0' },
    { broker: 'K3', cover: '1000', required: '1000', shortfall: '0' },
  ]);
  expect((await read('cover', 'K2')).items).toMatchObject([{ broker: 'K2' }]);
});

it('S2: lists the pledges that expire first before those that never do', async () => {
  await market.send({
    ...{ type: 'PledgeCollateral', pledge: 'g3', broker: 'K3', kind: 'guarantee', amount: 100 },
    expires: '1402/02/01',
  });
  const { items, next } = await read('cover/pledges?limit=2');
  // From the 22nd of a month of 31 days.
  expect(items).toMatchObject([{ pledge: 'g3', counts: '80', daysLeft: 10 }, { pledge: 'g1' }]);
  expect((await read(`cover/pledges?cursor=${next}`)).items).toMatchObject([{ pledge: 'g2', counts: '400' }]);
  expect((await read('cover/pledges', 'K2')).items).toMatchObject([{ pledge: 'g2' }]);
});

it("F6: a broker's waterfall holds neither its own contribution twice, nor a defaulter's", async () => {
  const { broker, layers } = await read('waterfall', 'K2');
  expect([broker, (layers as { holds }[]).map(({ holds }) => holds)]).toEqual([
    'K2',
    ['2000', '1000', '2000', '2000', undefined],
  ]);
  expect((await read('waterfall')).broker).toBe('K1');
});

it('F4 to F6: says what a default waits for, and then what each layer would pay', async () => {
  expect(await read('brokers/K1/default')).toMatchObject({
    ...{ portable: 0, holding: 1, unsettled: 1, unexamined: 0, fundLacks: '0' },
    items: [{ account: 'one-loser', balance: '-9000', positions: 1, portfolio: 'p1', portable: false }],
  });
  await market.send(UNTIL_THE_RECOVERY.slice(0, 5));
  expect(await read('brokers/K1/default')).toMatchObject({ holding: 0, unsettled: 0, items: [{ debt: '10000' }] });
  const { loss, layers } = await read('waterfall?broker=K1');
  expect([loss, (layers as { pays }[]).map(({ pays }) => pays)]).toEqual(['6000', ['2000', '1000', '3000', '0', '0']]);
  await market.send(UNTIL_THE_RECOVERY[5]);
  expect((await read('brokers/K1/default')).fundLacks).toBe('3000');
});
