import { MemoryIndex, MemorySnapshots } from '@payapay/adapters/memory';
import { TestMarket } from '@payapay/testing/market';
import {
  accepted,
  account,
  calledMarket,
  correct,
  MONDAY,
  moveTo,
  open,
  refusedAs,
  rowOf,
  smallMarket,
  SUNDAY,
  trade,
} from './market';

const deposit = (market, id, amount, reference?) => market.send({ type: 'Deposit', account: id, amount, reference });
const reverse = (market, reference) => correct(market, 'ReverseEntry', { reference });

describe('ReverseEntry', () => {
  it('M5: brings back a call that the reversed deposit had met, less what was really paid', async () => {
    const market = await calledMarket();
    await deposit(market, 'C', 1000, 'R1');
    await deposit(market, 'C', 4000, 'R2');
    expect(account(market, 'C').call).toBe(0n);

    await reverse(market, 'R2');
    expect(account(market, 'C').unmetCall).toMatchObject({
      amount: 5000n,
      paid: 1000n,
      deadline: `${MONDAY} 14:00:00.000`,
    });
    await deposit(market, 'C', 4000, 'R3');
    expect(account(market, 'C').call).toBe(0n);
  });

  it('M5: leaves a call met if the other deposits reach it', async () => {
    const market = await calledMarket();
    await deposit(market, 'C', 300, 'R1');
    await deposit(market, 'C', 5000, 'R2');
    await reverse(market, 'R1');
    expect(account(market, 'C')).toMatchObject({ balance: 10_000n, call: 0n });
  });

  it('M3: a deposit from before the day end raises the call that was judged on it', async () => {
    const market = await calledMarket();
    await reverse(market, 'R0');
    expect(account(market, 'C')).toMatchObject({ balance: -5000n, call: 15_000n });
  });

  it('M3: lifts a call that a mistaken withdrawal had caused', async () => {
    const market = await smallMarket();
    await open(market, 'C', 'K1', 12_000);
    await market.send({ type: 'Withdraw', account: 'C', amount: 2000, reference: 'W1' });
    await moveTo(market, '10:30');
    await trade(market, 'C', 'B', 10, 1000);
    await market.send({ type: 'SetSettlementPrice', symbol: 'F1', price: 950 });
    await moveTo(market, '18:00');
    await reverse(market, 'W1');
    // 12,000 − 5,000 is the minimum exactly.
    expect(account(market, 'C')).toMatchObject({ balance: 7000n, status: 'atRisk', call: 0n });
  });

  it('M11: calls at once an account that has traded on the deposit, and closes it out an hour later', async () => {
    const market = await smallMarket();
    await open(market, 'C', 'K1', 10_000, 'R0');
    await moveTo(market, '10:30');
    await trade(market, 'C', 'B', 10, 1000);
    await reverse(market, 'R0');
    expect(account(market, 'C').unmetCall).toMatchObject({ amount: 10_000n, deadline: `${SUNDAY} 11:30:00.000` });
    await moveTo(market, '11:30');
    expect(market.events('OrderForced')).toMatchObject([{ account: 'C', quantity: 10n }]);
  });

  it('frees the reference for the right entry, but not for the same one, across a restart', async () => {
    const kept = { snapshots: new MemorySnapshots(), index: new MemoryIndex() };
    const first = await smallMarket({}, kept);
    await deposit(first, 'A', 700, 'ش۱۲');
    await moveTo(first, '18:00');
    await first.stop();
    const market = await TestMarket.start({ log: first.log, ...kept });
    await deposit(market, 'A', 5, 'later');

    expect(await reverse(market, 'ش12')).toEqual(accepted);
    expect(await reverse(market, 'ش12')).toEqual(refusedAs('duplicate'));
    expect(await reverse(market, 'none')).toEqual(refusedAs('notAllowed'));
    expect(await deposit(market, 'A', 700, 'ش۱۲')).toEqual(refusedAs('duplicate'));
    expect(await deposit(market, 'B', 700, 'ش۱۲')).toEqual(accepted);
    await reverse(market, 'later');
    expect(market.events('EntryReversed').map((entry) => entry.afterDayEnd)).toEqual([undefined, SUNDAY]);

    await moveTo(market, `${MONDAY} 18:00`);
    expect(rowOf(market, SUNDAY, 'A')).toMatchObject({ deposits: '100700', balance: '100700' });
    expect(rowOf(market, MONDAY, 'A')).toMatchObject({ opening: '100700', deposits: '-700', balance: '100000' });
  });

  it('M9: judges a broker again when its collateral is reversed', async () => {
    const market = await smallMarket();
    await market.send({ type: 'PostCollateral', broker: 'K1', amount: 900, reference: 'C1' });
    await market.send({ type: 'WithdrawCollateral', broker: 'K1', amount: 400, reference: 'C2' });
    await reverse(market, 'C2');
    await reverse(market, 'C1');
    expect(market.events('BrokerJudged').map(({ collateral }) => collateral)).toEqual([900n, 0n]);
  });
});

it("AdjustBalance moves money from the exchange's book, counts towards a call, and is in the day's payments", async () => {
  const market = await calledMarket();
  await correct(market, 'AdjustBalance', { account: 'C', direction: 'credit', amount: 5000 });
  expect(account(market, 'C')).toMatchObject({ balance: 10_000n, call: 0n });
  await correct(market, 'AdjustBalance', { account: 'C', direction: 'debit', amount: 1 });
  expect(account(market, 'C').unmetCall).toMatchObject({ amount: 5000n, paid: 4999n });
  await deposit(market, 'C', 1);

  await moveTo(market, `${MONDAY} 18:00`);
  expect(market.events('PaymentDue').filter(({ valueDate }) => valueDate === MONDAY)).toMatchObject([
    { party: 'clients', id: 'K1', amount: 4999n },
    { party: 'exchange', amount: -4999n },
  ]);
  expect(rowOf(market, MONDAY, 'C')).toMatchObject({ deposits: '5001', withdrawals: '1', balance: '10000' });
});

it("M9: WithdrawCollateral leaves enough for the broker's accounts", async () => {
  const market = await calledMarket();
  await market.send({ type: 'Withdraw', account: 'A', amount: 100_000 });
  await market.send({ type: 'PostCollateral', broker: 'K1', amount: 8000 });
  // Balances of 5,000 and collateral of 8,000 must cover 10,000.
  expect(await market.send({ type: 'WithdrawCollateral', broker: 'K1', amount: 3001 })).toEqual(
    refusedAs('insufficientFunds'),
  );
  expect(await market.send({ type: 'WithdrawCollateral', broker: 'K1', amount: 3000 })).toEqual(accepted);
  expect(await market.send({ type: 'WithdrawCollateral', broker: 'K2', amount: 1 })).toEqual(
    refusedAs('insufficientFunds'),
  );
});

it('CloseAccount takes only an empty account, which then takes nothing in', async () => {
  const market = await smallMarket();
  expect(await market.send({ type: 'CloseAccount', account: 'A' })).toEqual(refusedAs('notAllowed'));
  await market.send({ type: 'Withdraw', account: 'A', amount: 100_000 });
  expect(await market.send({ type: 'CloseAccount', account: 'A' })).toEqual(accepted);
  expect(await deposit(market, 'A', 1)).toEqual(refusedAs('notAllowed'));
  expect(await market.send({ type: 'OpenAccount', account: 'A', broker: 'K1' })).toEqual(refusedAs('duplicate'));
});
