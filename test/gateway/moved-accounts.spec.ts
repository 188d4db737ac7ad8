import { MemoryIndex, MemoryLog } from '@payapay/adapters/memory';
import { TestMarket } from '@payapay/testing/market';
import { brokerKey, moveTo, order, smallMarket } from './small-market';

const [K1, K2] = [brokerKey('K1'), brokerKey('K2')];
const move = (account, toBroker) => ({ type: 'MoveAccount', account, toBroker, reason: 'The client asked' });
const outcomes = async (market, caller, ...commands) =>
  (await market.sendAll(commands, caller)).map((reply) => reply.accepted || reply.reason);

/** K1 has placed `own` for A and the operator `desk`, and A has then moved to K2. K1 still has the account C. */
async function afterMove(options = {}) {
  const market = await smallMarket({}, options);
  await market.sendAll([
    { type: 'OpenAccount', account: 'C', broker: 'K1' },
    { type: 'Deposit', account: 'C', amount: 100_000 },
  ]);
  await moveTo(market, '10:05');
  await market.send(order('own', 'A', 'buy'), K1);
  await market.sendAll([order('desk', 'A', 'buy'), move('A', 'K2')]);
  return market;
}

it('F4, R: the ids that a broker has used stay used when their account leaves', async () => {
  const market = await afterMove();
  expect(await outcomes(market, K1, order('own', 'C', 'buy'), order('desk', 'C', 'buy'))).toEqual([
    'duplicate',
    'duplicate',
  ]);
});

it("F4, R: the new broker is free to use the same ids, and the old one cannot reach the new one's orders", async () => {
  const market = await afterMove();
  const placed = ['own', 'desk', 'own@K1'].map((id) => order(id, 'A', 'buy'));
  expect(await outcomes(market, K2, ...placed)).toEqual([true, true, true]);
  await market.send(order('later', 'A', 'buy'));
  expect(market.events('OrderAccepted').map(({ order }) => order)).toEqual([
    'own@K1',
    'desk',
    'own@K2',
    'desk@K2',
    'own@K1@K2',
    'later',
  ]);

  const cancel = (id) => ({ type: 'CancelOrder', order: id });
  expect(await outcomes(market, K1, cancel('own'), cancel('own@K2'), cancel('later'))).toEqual([
    'unknownOrder',
    'unknownOrder',
    'unknownOrder',
  ]);
  expect(await outcomes(market, K2, cancel('own'), cancel('later'))).toEqual([true, true]);
});

it('F4, R: whose an order is survives a day end and a restart', async () => {
  const stores = { log: new MemoryLog(), index: new MemoryIndex() };
  const before = await afterMove(stores);
  await before.send(order('later', 'A', 'buy'));
  await before.endDay();
  await before.stop();

  const market = await TestMarket.start(stores);
  await moveTo(market, '1402/01/21 10:05');
  await market.send(order('next', 'A', 'buy'));
  const again = (account) => ['desk', 'later', 'next'].map((id) => order(id, account, 'buy'));
  expect(await outcomes(market, K1, ...again('C'))).toEqual(['duplicate', true, true]);
  expect(await outcomes(market, K2, ...again('B'))).toEqual([true, 'duplicate', 'duplicate']);
});
