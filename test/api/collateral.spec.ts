import type { ServedMarket } from '@payapay/testing/api';
import { moveTo, servedMarket, SUNDAY } from './market';

const reason = 'The board has decided';
const PATH = '/v1/brokers/K1/collateral';

let market: ServedMarket;

/** Sunday's day end finds K1 with 100 in cash and a pledge that counts for 1,800, of which 600 stand against 1,000. */
beforeAll(async () => {
  market = await servedMarket();
  await market.send([
    { type: 'ConfigureGuarantee', minimum: 1000, cashShare: '0.4', reason },
    { type: 'DefineCollateral', kind: 'guarantee', haircut: '0.1', reason },
    { type: 'PledgeCollateral', pledge: 'g1', broker: 'K1', kind: 'guarantee', amount: 2000 },
    { type: 'PostCollateral', broker: 'K1', amount: 100 },
    moveTo(`${SUNDAY} 18:00`),
    { type: 'PostCollateral', broker: 'K1', amount: 50 },
  ]);
});
afterAll(() => market.stop());

it("S3, S4: a broker's cover and shortfall are as of now, and its call as it was made", async () => {
  expect((await market.get(PATH, 'K1')).body).toEqual({
    ...{ broker: 'K1', cash: '150', pledged: '600', cover: '750', required: '1000', demanded: '0' },
    ...{ contribution: '0', due: '0', shortfall: '250' },
    unmetCall: { amount: '300', deadline: '1402/01/21 12:00:00.000', overdue: false },
    pledges: [{ pledge: 'g1', broker: 'K1', kind: 'guarantee', amount: '2000', haircut: '0.1', counts: '1800' }],
  });
});

it("G6: to a broker's key, another broker's collateral does not exist", async () => {
  expect((await market.get('/v1/brokers/K2/collateral', 'K1')).status).toBe(404);
});

it('a dry run judges the commands of the guarantee, and changes nothing', async () => {
  const commands = [
    { type: 'DeclareDefault', broker: 'K1', reason },
    { type: 'ReleasePledge', pledge: 'g1', reason },
    { type: 'MoveAccount', account: 'A', toBroker: 'K2', reason },
    { type: 'CloseDefault', broker: 'K1', reason },
  ];
  const { body } = await market.post('/v1/commands?dryRun=true', commands, 'operator');
  expect(body.map(({ accepted, reason }) => accepted || reason)).toEqual([
    true,
    'insufficientFunds',
    true,
    'notAllowed',
  ]);
  expect((await market.get(PATH, 'K1')).body.default).toBeUndefined();
});
