import { OverQuota } from '@payapay/apps/gateway';
import { momentOf, SECOND } from '@payapay/kernel';
import { brokerKey, listing, moveTo, order, smallMarket, SUNDAY } from './small-market';

const [K1, K2] = [brokerKey('K1'), brokerKey('K2')];
const OVER = { accepted: false, reason: 'notAllowed', rule: 'H9' };
const TAKEN = { accepted: true };

const protect = (quotas: boolean) => ({ type: 'ConfigureProtections', quotas, reason: 'A test' });
const cancel = (id: string) => ({ type: 'CancelOrder', order: id });
const open = (account: string, broker = 'K1') => ({ type: 'OpenAccount', account, broker });

/** In continuous trading. K1 has these quotas, and the accounts A and C. */
async function marketWith(quotas: object, options = {}) {
  const market = await smallMarket({}, options);
  await market.sendAll([
    protect(true),
    ...[K1, K2].map((key, index) => ({ type: 'IssueKey', ...key, hash: `${index}`.repeat(64) })),
    listing({ symbol: 'F2' }),
    open('C'),
    { type: 'Deposit', account: 'C', amount: 100_000 },
    { type: 'SetQuotas', broker: 'K1', ...quotas },
  ]);
  await moveTo(market, '10:30');
  return market;
}

it("H9: a broker opens accounts up to its quota, which binds neither the operator's key nor another broker", async () => {
  const market = await marketWith({ mostAccounts: 3 });
  expect(await market.sendAll([open('D'), open('E')], K1)).toMatchObject([
    TAKEN,
    { ...OVER, message: 'K1 has reached its quota of 3 accounts. The operator can raise it' },
  ]);
  expect(await market.sendAll([open('X', 'K2'), open('Y', 'K2'), open('Z', 'K2')], K2)).toMatchObject([
    TAKEN,
    TAKEN,
    TAKEN,
  ]);
  expect(await market.send(open('E'))).toMatchObject(TAKEN);
});

it('H9: the operator raises one quota and leaves the others, and none holds while the protection is off', async () => {
  const market = await marketWith({ mostAccounts: 2, mostOpenOrders: 1 });
  await market.send({ type: 'SetQuotas', broker: 'K1', mostAccounts: 3 });
  const commands = [open('D'), open('E'), order('1', 'A', 'buy'), order('2', 'A', 'buy')];
  expect(await market.sendAll(commands, K1)).toMatchObject([TAKEN, OVER, TAKEN, OVER]);
  await market.send(protect(false));
  expect(await market.sendAll([open('E'), order('2', 'A', 'buy')], K1)).toMatchObject([TAKEN, TAKEN]);
});

it('H9: stops count as open orders; at the quota a client can still close, amend and cancel', async () => {
  const market = await marketWith({ mostOpenOrders: 2 });
  await market.send(order('b', 'B', 'sell'), K2);
  const replies = await market.sendAll(
    [
      order('filled', 'A', 'buy'),
      order('resting', 'A', 'buy', 1, 990),
      order('stop', 'C', 'buy', 1, 1040, { stopPrice: 1030 }),
      order('third', 'C', 'buy', 1, 990),
      order('closing', 'A', 'sell', 1, 1020),
      { type: 'AmendOrder', order: 'resting', price: 980 },
      cancel('closing'),
      cancel('stop'),
      order('third', 'C', 'buy', 1, 990),
    ],
    K1,
  );
  expect(replies).toMatchObject([TAKEN, TAKEN, TAKEN, OVER, TAKEN, TAKEN, TAKEN, TAKEN, TAKEN]);
});

it('H9: an order that is cancelled leaves a holding until the day end, and that counts', async () => {
  const market = await marketWith({ mostNewHoldings: 1 });
  const elsewhere = order('3', 'A', 'buy', 1, 1000, { symbol: 'F2' });
  const commands = [order('1', 'A', 'buy'), cancel('1'), order('2', 'A', 'buy'), elsewhere];
  expect(await market.sendAll(commands, K1)).toMatchObject([TAKEN, TAKEN, TAKEN, OVER]);
  await moveTo(market, '1402/01/21 10:30');
  expect(await market.send(elsewhere, K1)).toMatchObject(TAKEN);
});

it("H9: trades between a broker's own accounts count until the day end, and those with another broker do not", async () => {
  const market = await marketWith({ mostOwnTrades: 1 });
  await market.send(order('b', 'B', 'sell'), K2);
  const commands = [order('1', 'A', 'buy'), order('2', 'A', 'buy'), order('3', 'C', 'sell'), order('4', 'A', 'buy')];
  expect(await market.sendAll(commands, K1)).toMatchObject([TAKEN, TAKEN, { status: 'filled' }, OVER]);
  await moveTo(market, '1402/01/21 10:30');
  expect(await market.send(order('4', 'A', 'buy'), K1)).toMatchObject(TAKEN);
});

it('H9: notices without a position count once for an account, and one with a position is always taken', async () => {
  const market = await marketWith({ mostEmptyNotices: 1 });
  const notice = (account: string, symbol = 'F1') => ({ type: 'GiveDeliveryNotice', account, symbol });
  const notices = [notice('A'), notice('A'), notice('C'), notice('C', 'F2')];
  expect(await market.sendAll(notices, K1)).toMatchObject([TAKEN, TAKEN, OVER, TAKEN]);
  await market.send(order('b', 'B', 'sell'), K2);
  expect(await market.sendAll([order('1', 'C', 'buy'), notice('C')], K1)).toMatchObject([TAKEN, TAKEN]);
});

it('H9: an objection counts until it is answered', async () => {
  const market = await marketWith({ mostObjections: 1 });
  await market.send(order('b', 'B', 'sell', 2), K2);
  await market.sendAll([order('1', 'A', 'buy'), order('2', 'A', 'buy')], K1);
  const object = (trade: string) => ({ type: 'ObjectToTrade', trade, account: 'A', complaint: 'A wrong price' });
  expect(await market.sendAll([object('F1-1'), object('F1-2')], K1)).toMatchObject([TAKEN, OVER]);
  await market.send({ type: 'RejectObjection', trade: 'F1-1', answer: 'It stands' });
  expect(await market.send(object('F1-2'), K1)).toMatchObject(TAKEN);
});

it('H9: withdrawals count until the day end, however small', async () => {
  const market = await marketWith({ mostWithdrawals: 1 });
  const withdraw = { type: 'Withdraw', account: 'A', amount: 1 };
  expect(await market.sendAll([withdraw, withdraw], K1)).toMatchObject([TAKEN, OVER]);
  await moveTo(market, '1402/01/21 10:30');
  expect(await market.send(withdraw, K1)).toMatchObject(TAKEN);
});

it('H9: a withdrawal counts while it waits for a second key, and one that need not wait is paid', async () => {
  const market = await marketWith({ mostWaitingWithdrawals: 1 });
  await market.send({ type: 'ConfigureMarket', fourEyes: true, approvalAbove: 100 });
  const withdraw = (amount: number) => ({ type: 'Withdraw', account: 'A', amount });
  const replies = await market.sendAll([withdraw(101), withdraw(102), withdraw(100)], K1);
  expect(replies).toMatchObject([{ approval: 1 }, OVER, TAKEN]);
  await market.send({ type: 'Reject', approval: 1 });
  expect(await market.send(withdraw(102), K1)).toMatchObject({ approval: 2 });
});

describe('H9: a broker over its quota of 6 refusals a minute', () => {
  const unknown = Array.from({ length: 6 }, (_, index) => cancel(`unknown-${index}`));
  let now: number;

  async function overQuota() {
    now = momentOf(`${SUNDAY} 10:30`);
    const market = await marketWith({ mostRefusals: 6 }, { wallClock: () => now });
    await market.sendAll([order('1', 'A', 'buy'), order('2', 'A', 'buy'), ...unknown], K1);
    return market;
  }

  it('is turned away under any of its keys, with nothing logged, until one has worn off', async () => {
    const market = await overQuota();
    const entries = market.log.entries.length;
    now += 9 * SECOND;
    await expect(market.send(open('D'), { ...K1, name: 'another' })).rejects.toEqual(new OverQuota(6, 1));
    await expect(market.sendAll(unknown, K1)).rejects.toBeInstanceOf(OverQuota);
    expect(market.log.entries).toHaveLength(entries);
    expect(await market.send(open('X', 'K2'), K2)).toMatchObject(TAKEN);
    now += SECOND;
    expect(await market.send(open('D'), K1)).toMatchObject(TAKEN);
  });

  it('can still cancel, and a cancel that comes too late does not count', async () => {
    const market = await overQuota();
    expect(await market.sendAll([cancel('1'), cancel('1')], K1)).toMatchObject([TAKEN, { reason: 'unknownOrder' }]);
    expect(await market.send({ type: 'CancelOrders', broker: 'K1' }, K1)).toMatchObject({ cancelled: 1 });
    now += 10 * SECOND;
    expect(await market.send(open('D'), K1)).toMatchObject(TAKEN);
  });
});
