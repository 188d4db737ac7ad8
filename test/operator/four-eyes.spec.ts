import { setImmediate } from 'node:timers/promises';
import { MemoryLog } from '@payapay/adapters/memory';
import { COMMAND_TYPES, DECLARATIONS } from '@payapay/messages';
import { submissionsOf, TestMarket } from '@payapay/testing/market';
import { accepted, account, brokerKey, MONDAY, moveTo, order, refusedAs, smallMarket } from '../corrections/market';

const [FIRST, SECOND, THIRD] = ['first', 'second', 'third'].map((name) => ({ name, role: 'operator' as const }));
const DESK = brokerKey('K1');
const issue = (holder: object, digit: string) => ({ type: 'IssueKey', ...holder, hash: digit.repeat(64) });
const deposit = (amount: number, to = 'A', more = {}) => ({ type: 'Deposit', account: to, amount, ...more });
const waits = (replies) => replies.map(({ accepted, pending }) => (accepted ? pending === true : 'refused'));
const kinds = ({ warnings = [] }) => warnings.map(({ kind }) => kind);

/** Two operator keys and a broker's, under the protection that a real clock would have turned on. */
async function twoKeys(...more: object[]) {
  const market = await smallMarket();
  const protect = { type: 'ConfigureProtections', automaticFourEyes: true, reason: 'Policy' };
  await market.sendAll([protect, issue(FIRST, '1'), issue(SECOND, '2'), issue(DESK, '4'), ...more]);
  return market;
}

it('only these commands of an operator never wait', () => {
  const isExempt = ({ secondKey }) => typeof secondKey === 'object' && !secondKey.when;
  expect(COMMAND_TYPES.filter((type) => isExempt(DECLARATIONS[type])).sort()).toEqual(
    `AbandonOpening AdvanceClock AnswerDispute Approve CancelOnDisconnect CancelOrder CancelOrders ConfigureStress ConfirmPayment DescribeSeller DisputeQuality DisputeReport Halt
     HoldDayEnd ObjectToTrade OpenAccount RecordPastPrice RecordWarehouseReceipt Reject RejectObjection
     RemovePriceHistory RemoveStressScenario SendPayments SetStressMove StageOpening`.split(/\s+/),
  );
});

it('H6: one of two keys sets no price, makes no units and acts for no broker, but halts at once', async () => {
  const market = await twoKeys();
  await moveTo(market, '10:30');
  const tries = [
    { type: 'SetSettlementPrice', symbol: 'F1', price: 2500 },
    { type: 'DepositAsset', account: 'A', asset: 'X', units: 1_000_000 },
    { type: 'CloseAllPositions', product: 'F', reason: 'A whim' },
    { type: 'SuspendBroker', broker: 'K1', reason: 'A whim' },
    order('1', 'A', 'buy'),
    { type: 'Withdraw', account: 'A', amount: 1 },
    deposit(1),
    issue(THIRD, '3'),
    { type: 'RevokeKey', name: 'second' },
    { type: 'Resume', symbol: 'F1' },
  ];
  expect(waits(await market.sendAll(tries, FIRST))).toEqual(tries.map(() => true));
  expect(waits(await market.sendAll([order('2', 'A', 'buy'), tries[5]], DESK))).toEqual([false, false]);
  expect(waits([await market.send({ type: 'Halt', symbol: 'F1' }, FIRST)])).toEqual([false]);
  expect(market.events('Halted', 'CommitteePriceSet', 'AssetDeposited').map(({ type }) => type)).toEqual(['Halted']);
});

it('H6: four eyes come with the second key and go with it, and the reply says so', async () => {
  const market = await twoKeys();
  expect(kinds(await market.send({ type: 'ConfigureMarket', fourEyes: false }))).toEqual(['fourEyes']);
  expect(waits([await market.send(deposit(1), FIRST)])).toEqual([true]);
  const left = await market.send({ type: 'RevokeKey', name: 'second' }, SECOND);
  expect(left).toMatchObject({ warnings: [{ message: expect.stringContaining('four eyes are off') }] });
  expect(waits(await market.sendAll([deposit(1), issue(THIRD, '3'), deposit(1)], FIRST))).toEqual([false, false, true]);
});

it('a key cannot reject its own revocation, and the last one cannot be revoked', async () => {
  const market = await twoKeys();
  await market.send({ type: 'RevokeKey', name: 'second' }, FIRST);
  expect(await market.send({ type: 'Reject', approval: 1 }, SECOND)).toEqual(refusedAs('notAllowed'));
  await market.send({ type: 'RevokeKey', name: 'second' }, SECOND);
  expect(await market.send({ type: 'RevokeKey', name: 'first' }, FIRST)).toEqual(refusedAs('notAllowed'));
});

describe('a threshold of 1,000', () => {
  const THRESHOLD = { type: 'ConfigureMarket', approvalAbove: 1000 };

  it("is for all that an operator's key moves alone between two day ends", async () => {
    const market = await twoKeys(THRESHOLD);
    expect(waits(await market.sendAll([deposit(600), deposit(600, 'B')], FIRST))).toEqual([false, true]);
    await market.send({ type: 'Approve', approval: 1 }, SECOND);
    expect(waits(await market.sendAll([deposit(400), deposit(1)], FIRST))).toEqual([false, true]);
    await moveTo(market, `${MONDAY} 08:00`);
    expect(waits([await market.send(deposit(1000), FIRST)])).toEqual([false]);
  });

  it("is for each account of a broker's key", async () => {
    const market = await twoKeys(THRESHOLD, { type: 'OpenAccount', account: 'C', broker: 'K1' }, deposit(900, 'C'));
    const withdrawals = ['A', 'C', 'A'].map((from) => ({ type: 'Withdraw', account: from, amount: 600 }));
    expect(waits(await market.sendAll(withdrawals, DESK))).toEqual([false, false, true]);
  });

  it('does not pass a pledge of units, which names no sum', async () => {
    const kind = { type: 'DefineCollateral', kind: 'goods', haircut: '0.2', asset: 'X', reason: 'Policy' };
    const market = await twoKeys(THRESHOLD, kind);
    const pledge = { type: 'PledgeCollateral', pledge: 'P', broker: 'K1', kind: 'goods', quantity: 1_000_000 };
    expect(waits([await market.send(pledge, FIRST)])).toEqual([true]);
  });
});

it("today's committee price is not approved for tomorrow", async () => {
  const market = await twoKeys();
  await market.send({ type: 'SetSettlementPrice', symbol: 'F1', price: 990 }, FIRST);
  await moveTo(market, `${MONDAY} 11:00`);
  expect(await market.send({ type: 'Approve', approval: 1 }, SECOND)).toEqual(refusedAs('tooLate'));
});

describe('commands that are sent together', () => {
  const sendTogether = (market: TestMarket, commands: object[]) =>
    market.sequencer.submit(submissionsOf(commands).map(({ command }) => ({ command, caller: FIRST, together: 'f' })));

  it('are covered by one approval, but not those of another type or those that come later', async () => {
    const market = await twoKeys();
    await sendTogether(market, [deposit(1), issue(THIRD, '3'), deposit(20), deposit(300), deposit(4000)]);
    expect(await market.send({ type: 'Approve', approval: 4 }, FIRST)).toEqual(refusedAs('notAllowed'));
    expect(await market.send({ type: 'Approve', approval: 4 }, SECOND)).toMatchObject({ accepted: true, covers: 3 });
    expect(account(market, 'A').balance).toBe(100_321n);
    expect([...market.sequencer.state.approvals.waiting.keys()]).toEqual([2, 5]);
  });

  it('are dropped by one rejection', async () => {
    const market = await twoKeys();
    await sendTogether(market, [deposit(1), deposit(20)]);
    expect(await market.send({ type: 'Reject', approval: 2 }, SECOND)).toEqual(accepted);
    expect([account(market, 'A').balance, market.sequencer.state.approvals.waiting.size]).toEqual([100_000n, 0]);
  });

  it('go on past one that is refused, which raises an alert', async () => {
    const market = await twoKeys();
    await sendTogether(
      market,
      [1, 200_000, 20].map((amount) => ({ type: 'Withdraw', account: 'A', amount })),
    );
    await market.send({ type: 'Approve', approval: 3 }, SECOND);
    expect(account(market, 'A').balance).toBe(99_979n);
    expect(market.events('AlertRaised')).toMatchObject([
      { kind: 'approvalRefused', message: expect.stringMatching(/^Approval 2 .*200,000/) },
    ]);
  });

  it('each take effect once, after whichever entry a crash comes', async () => {
    const market = await twoKeys();
    await sendTogether(market, [deposit(1), deposit(20), deposit(300)]);
    const { entry } = await market.send({ type: 'Approve', approval: 3 }, SECOND);
    expect(market.log.entries).toHaveLength(entry + 6);
    for (let last = entry; last < entry + 6; last++) {
      const log = new MemoryLog();
      await log.append(market.log.entries.slice(0, last));
      const restarted = await TestMarket.start({ log });
      while (restarted.sequencer.state.approvals.waiting.size > 0) await setImmediate();
      await restarted.stop();
      expect(log.entries).toEqual(market.log.entries);
    }
  });
});
