import { TestMarket } from '@payapay/testing/market';
import { accepted, account, correct, MONDAY, moveTo, refusedAs, smallMarket } from './market';

const [FIRST, SECOND] = ['first', 'second'].map((name) => ({ name, role: 'operator' as const }));
const issue = (name: string, digit: string) => ({ type: 'IssueKey', name, role: 'operator', hash: digit.repeat(64) });
const pending = (approval: number) => expect.objectContaining({ accepted: true, pending: true, approval });

async function underFourEyes() {
  const market = await smallMarket();
  const configure = () => market.send({ type: 'ConfigureMarket', fourEyes: true, approvalAbove: 1000 }, FIRST);
  await market.send(issue('first', '1'));
  expect(await configure()).toEqual(refusedAs('notAllowed'));
  await market.send(issue('second', '2'));
  expect(await configure()).toEqual(accepted);
  return market;
}

const deposit = (market, amount, reference?) =>
  market.send({ type: 'Deposit', account: 'A', amount, reference }, FIRST);
const approve = (market, approval, caller = SECOND) => market.send({ type: 'Approve', approval }, caller);

describe('four eyes', () => {
  it('a sum above the set amount waits for another key, across a restart, and takes effect once', async () => {
    const before = await underFourEyes();
    expect(await deposit(before, 1000)).not.toHaveProperty('pending');
    expect(await deposit(before, 1001)).toEqual(pending(1));
    expect(account(before, 'A').balance).toBe(101_000n);

    const market = await TestMarket.start({ log: before.log });
    expect(await approve(market, 1, FIRST)).toEqual(refusedAs('notAllowed'));
    expect([await approve(market, 1), await approve(market, 1)]).toEqual([accepted, refusedAs('duplicate')]);
    expect(account(market, 'A').balance).toBe(102_001n);
    expect(market.events('Deposit').at(-1)).toEqual({ type: 'Deposit', account: 'A', amount: 1001n, by: 'first' });
  });

  it('a correction waits, is checked again when approved, and can be rejected', async () => {
    const market = await underFourEyes();
    await deposit(market, 5, 'R1');
    const reverse = (reference) => correct(market, 'ReverseEntry', { reference }, FIRST);
    expect(await reverse('none')).toEqual(refusedAs('notAllowed'));
    expect([await reverse('R1'), await reverse('R1')]).toEqual([pending(1), pending(2)]);
    expect([await approve(market, 1), await approve(market, 2)]).toEqual([accepted, refusedAs('duplicate')]);
    expect(await market.send({ type: 'Reject', approval: 2 }, FIRST)).toEqual(accepted);
    expect([account(market, 'A').balance, market.sequencer.state.approvals.waiting.size]).toEqual([100_000n, 0]);
  });

  it('an approval gives the refusal of the service that is asked', async () => {
    const market = await underFourEyes();
    await market.send({ type: 'Withdraw', account: 'A', amount: 200_000 }, FIRST);
    expect(await approve(market, 1)).toEqual(refusedAs('insufficientFunds'));
  });

  it('a price that was asked for one day end is not approved for the next', async () => {
    const market = await underFourEyes();
    await moveTo(market, '18:00');
    expect(await correct(market, 'CorrectSettlementPrice', { symbol: 'F1', price: 990 }, FIRST)).toEqual(pending(1));
    await moveTo(market, `${MONDAY} 18:00`);
    expect(await approve(market, 1)).toEqual(refusedAs('tooLate'));
    await correct(market, 'CorrectSettlementPrice', { symbol: 'F1', price: 990 }, FIRST);
    expect(await approve(market, 2)).toEqual(accepted);
  });

  it('what a revoked key asked for cannot be approved, not even by the key that replaces it', async () => {
    const market = await underFourEyes();
    await deposit(market, 5000);
    await market.sendAll([{ type: 'RevokeKey', name: 'first' }, issue('renewed', '3')]);
    expect(await approve(market, 1, { name: 'renewed', role: 'operator' })).toEqual(refusedAs('notAllowed'));
  });

  it('one key can neither turn it off nor make itself a second', async () => {
    const market = await underFourEyes();
    const tries = [{ type: 'ConfigureMarket', fourEyes: false }, issue('third', '3')];
    expect(await market.sendAll(tries, FIRST)).toEqual([pending(1), pending(2)]);
  });
});

it('G6: a market can require a client and a signed risk statement', async () => {
  const market = await smallMarket();
  await market.sendAll([
    { type: 'ConfigureMarket', requireClient: true },
    { type: 'ConfigureMarket', requireRiskStatement: true },
  ]);
  const replies = await market.sendAll(
    [{ riskStatement: 'S-1' }, { client: '0012345678' }, { client: '0012345678', riskStatement: 'S-1' }].map(
      (fields) => ({
        ...{ type: 'OpenAccount', account: 'N', broker: 'K1' },
        ...fields,
      }),
    ),
  );
  expect(replies).toEqual([refusedAs('notAllowed'), refusedAs('notAllowed'), accepted]);
});
