import { readCommand } from '@payapay/input';
import { explainTables, TestMarket } from '@payapay/testing/market';
import { brokerKey, moveTo, order, smallMarket } from '../gateway/small-market';
import { ibanOf } from './ibans';

const [MONDAY, TUESDAY] = ['1402/01/21', '1402/01/22'];
const withdraw = (amount: number, account = 'A') => ({ type: 'Withdraw', account, amount });
const details = (number: number, account = 'A') => ({
  type: 'SetAccountDetails',
  account,
  name: 'رضا',
  iban: ibanOf(number),
});
const fail = (paymentOrder: number) => ({ type: 'FailPayment', paymentOrder, reason: 'Closed' });
const SEND = { type: 'SendPayments' };

async function marketWithOrders(terms = {}) {
  const market = await smallMarket(terms);
  await market.sendAll([{ type: 'ConfigureProtections', paymentOrders: true, reason: 'Live' }, details(1)]);
  return market;
}

const accountA = (market: TestMarket) => market.ask('margin', 'account', { account: 'A' });
const holds = (market: TestMarket) => market.ask('margin', 'duePayments', {}).items.map(({ held }) => held);

describe('details', () => {
  const read = (fields: object) => readCommand({ type: 'SetAccountDetails', account: 'A', ...fields }).command;

  it('are read as people print them', () => {
    expect(read({ iban: 'ir۸۲ 0540 1026 8002 0817 9090 02', nationalId: '049-937089-9' })).toMatchObject({
      iban: 'IR820540102680020817909002',
      nationalId: '0499370899',
    });
    expect(read({ nationalId: '10380284790' })).toMatchObject({ nationalId: '10380284790' });
  });

  it.each([
    [{ iban: 'IR820540102680020817909020' }, 'iban does not fit its check digits'],
    [{ iban: 'DE89370400440532013000' }, 'iban must be IR and 24 digits'],
    [{ nationalId: '0499370898' }, 'nationalId does not fit its check digit'],
    [{ nationalId: '10380284791' }, 'nationalId does not fit its check digit'],
    [{ nationalId: '499370899' }, 'with any leading zeros'],
    [{ name: 'A\nPO-9,1' }, 'name must hold no control'],
  ])('refuse %j', (fields, message) => expect(() => read(fields)).toThrow(message));

  it("wait for a second key if a broker's key gives an IBAN, even without four eyes, or an operator's under them", async () => {
    const market = await marketWithOrders();
    const [desk, first, second] = [brokerKey('K1'), ...['first', 'second'].map((name) => ({ name, role: 'operator' }))];
    await market.sendAll(
      [desk, first, second].map((key, n) => ({ type: 'IssueKey', ...key, hash: `${n}`.repeat(64) })),
    );
    const ibanNow = () => market.ask('margin', 'accountDetails', { account: 'A' }).iban;
    expect(await market.send({ type: 'SetAccountDetails', account: 'A', name: 'علی' }, desk)).not.toHaveProperty(
      'pending',
    );
    expect(await market.send(details(2), desk)).toMatchObject({ pending: true, approval: 1 });
    expect(ibanNow()).toBe(ibanOf(1));
    await market.send({ type: 'Approve', approval: 1 }, first);
    expect(ibanNow()).toBe(ibanOf(2));

    await market.send({ type: 'ConfigureMarket', fourEyes: true });
    const exchange = { type: 'SetRecipientDetails', recipient: 'exchange', name: 'بورس', iban: ibanOf(4) };
    expect(await market.sendAll([details(3), exchange], first)).toMatchObject([{ pending: true }, { pending: true }]);
  });
});

describe('H10: a payment order', () => {
  it('is made only without a reference, and only where the protection is on', async () => {
    expect(await (await smallMarket()).send(withdraw(1))).not.toHaveProperty('paymentOrder');
    const market = await marketWithOrders();
    expect(await market.send({ ...withdraw(1), reference: 'R' })).not.toHaveProperty('paymentOrder');
    expect(await market.send(withdraw(9))).toMatchObject({ paymentOrder: 1 });
    expect(accountA(market).balance).toBe(99_990n);
  });

  it('is the default on a real clock, where an account without an IBAN still withdraws', async () => {
    const market = await TestMarket.start({ clock: 'real' });
    try {
      await market.send({ type: 'RegisterBroker', broker: 'K1' });
      await market.send({ type: 'OpenAccount', account: 'A', broker: 'K1' });
      await market.send({ type: 'Deposit', account: 'A', amount: 10 });
      expect(await market.send(withdraw(9), brokerKey('K1'))).toMatchObject({ accepted: true, paymentOrder: 1 });
      expect([accountA(market).balance, holds(market)]).toEqual([1n, ['noIban']]);
    } finally {
      await market.stop();
    }
  });

  it('follows no new IBAN, nor a first one, until it is redirected', async () => {
    const market = await marketWithOrders();
    await market.sendAll([withdraw(5), withdraw(6, 'B'), details(2)]);
    expect(holds(market)).toEqual(['newIban', 'noIban']);
    await market.send(details(3, 'B'));
    expect(await market.send(SEND)).toMatchObject({ message: 'No payment order can be sent; 2 are held' });

    await market.sendAll([{ type: 'RedirectPayment', paymentOrder: 1 }, SEND, details(4)]);
    expect(market.ask('margin', 'paymentFile', { paymentFile: 1 }).items).toEqual([
      { paymentOrder: 1, amount: 5n, name: 'رضا', iban: ibanOf(2) },
    ]);
    expect(await market.send({ type: 'RedirectPayment', paymentOrder: 1 })).toMatchObject({ reason: 'tooLate' });
  });

  it('M10: is held while its account is frozen', async () => {
    const market = await marketWithOrders();
    await market.sendAll([withdraw(5), { type: 'FreezeAccount', account: 'A' }]);
    expect(holds(market)).toEqual(['barred']);
    await market.send({ type: 'UnfreezeAccount', account: 'A' });
    expect(await market.send(SEND)).toMatchObject({ paymentFile: 1 });
  });

  it('ends once, and its reference then serves nothing else', async () => {
    const market = await marketWithOrders();
    const confirm = (paymentOrder: number, reference: string, date?: string) => ({
      type: 'ConfirmPayment',
      paymentOrder,
      reference,
      date,
    });
    await market.sendAll([withdraw(5), withdraw(6), confirm(1, 'R'), fail(2), withdraw(7)]);
    const again = [fail(1), fail(2), confirm(2, 'S'), confirm(3, 'R'), { ...withdraw(5), reference: 'R' }];
    const replies = await market.sendAll([...again, fail(4), confirm(3, 'T', MONDAY)]);
    expect(replies.map(({ reason }) => reason)).toEqual([...again.map(() => 'duplicate'), 'notAllowed', 'notAllowed']);
    expect(accountA(market).balance).toBe(99_988n);
  });
});

describe('a failed payment', () => {
  it("M12: frees today's limit only if it used today's", async () => {
    const market = await marketWithOrders();
    await market.sendAll([{ type: 'LimitWithdrawals', amount: 100, reason: 'Run' }, withdraw(100), fail(1)]);
    expect(await market.send(withdraw(100))).toMatchObject({ paymentOrder: 2 });
    await moveTo(market, `${MONDAY} 09:00`);
    await market.sendAll([withdraw(100), fail(2)]);
    expect(await market.send(withdraw(1))).toMatchObject({ rule: 'M12' });
  });

  it('M5: lifts a call that it caused', async () => {
    const market = await marketWithOrders();
    await moveTo(market, '10:30');
    // The 1,000 that is left loses 500, and is below the minimum of 700.
    await market.sendAll([order('b', 'A', 'buy'), order('s', 'B', 'sell'), withdraw(99_000)]);
    await market.send({ type: 'SetSettlementPrice', symbol: 'F1', price: 950 });
    await moveTo(market, `${MONDAY} 09:00`);
    expect(market.events('MarginCalled')).toMatchObject([{ account: 'A', amount: 500n }]);
    await market.send(fail(1));
    expect(market.events('CallMet')).toEqual([{ type: 'CallMet', account: 'A', by: 'correction' }]);
    await moveTo(market, `${TUESDAY} 09:00`);
    expect(market.tables().accounts.filter(({ account }) => account === 'A')).toMatchObject([
      { withdrawals: '99000', balance: '500' },
      { withdrawals: '-99000', balance: '99500', status: 'ok' },
    ]);
  });

  it('S6: is out of the bank while it is open, and back in once it has failed', async () => {
    const market = await marketWithOrders();
    await market.sendAll([
      { type: 'AdjustBalance', account: 'B', direction: 'credit', amount: 50, reason: 'Gift' },
      withdraw(100_000),
    ]);
    expect(await market.send(withdraw(100_050, 'B'))).toMatchObject({ rule: 'S6' });
    await market.send(fail(1));
    expect(await market.send(withdraw(100_050, 'B'))).toMatchObject({ accepted: true });
  });

  it('G6, F4: comes back to an account that has moved or closed, and can be withdrawn again', async () => {
    const market = await marketWithOrders();
    const move = { type: 'MoveAccount', account: 'A', toBroker: 'K2', reason: 'Asked' };
    const replies = await market.sendAll([withdraw(100_000), move, { type: 'CloseAccount', account: 'A' }, fail(1)]);
    expect(replies.map(({ accepted }) => accepted)).toEqual([true, true, true, true]);
    await moveTo(market, `${MONDAY} 09:00`);
    expect(market.events('BrokerJudged').map(({ balance }) => balance)).toEqual([0n, 200_000n]);
    expect(await market.send(withdraw(100_000))).toMatchObject({ paymentOrder: 2 });
  });

  it('comes back to the collateral, contribution or capital that it left', async () => {
    const market = await marketWithOrders();
    await market.sendAll([
      { type: 'PostCollateral', broker: 'K1', amount: 500 },
      ...[{ broker: 'K1' }, {}].map((whose) => ({ type: 'ContributeToFund', ...whose, amount: 70 })),
      { type: 'WithdrawCollateral', broker: 'K1', amount: 200 },
      ...[{ broker: 'K1' }, {}].map((whose) => ({ type: 'WithdrawFromFund', ...whose, amount: 30 })),
      ...[1, 2, 3].map(fail),
    ]);
    await market.endDay();
    expect(market.events('PaymentFailed')).toHaveLength(3);
    expect(market.events('SolvencyStated')).toMatchObject([
      { bank: 200_640n, collateral: 500n, fund: 70n, capital: 70n },
    ]);
  });
});

describe('fees', () => {
  const fees = {
    trade: { broker: '0.0025', tax: '0.0005' },
    perContract: { exchange: 14 },
    vat: { broker: '0.1', exchange: '0.1' },
  };
  const payOut = (amount: number, broker = 'K1') => ({ type: 'PayOutFees', recipient: 'broker', broker, amount });

  async function traded() {
    const market = await marketWithOrders({ fees });
    await moveTo(market, '10:30');
    await market.sendAll([order('b', 'A', 'buy'), order('s', 'B', 'sell')]);
    return market;
  }

  it('TSE 35(3): tax is its own rate plus the VAT on each fee, is explained, and is refunded with a bust', async () => {
    const market = await traded();
    await moveTo(market, `${MONDAY} 10:30`);
    // On 10,000: 5, and VAT of nearest(2.5) on 25 and nearest(1.4) on 14.
    expect(market.events('ChargesPosted')[0].fees).toEqual({ broker: 25n, exchange: 14n, regulator: 0n, tax: 9n });
    expect(market.events('PaymentDue').at(-1)).toMatchObject({ party: 'tax', amount: 18n });
    await market.send({ type: 'BustTrade', trade: 'F1-1', reason: 'Error' });
    await market.endDay();
    expect(accountA(market).balance).toBe(100_000n);
    const { accounts, prices } = market.tables();
    expect((await explainTables(market.log, accounts, prices)).faults).toEqual([]);
  });

  it('are paid out up to what each recipient has earned, and come back if that fails', async () => {
    const market = await traded();
    expect(await market.send(payOut(1))).toMatchObject({ reason: 'insufficientFunds' });
    await market.endDay();
    const replies = await market.sendAll([payOut(26), payOut(25), payOut(1), fail(1), payOut(25), payOut(25, 'K2')]);
    expect(replies.map(({ accepted }) => accepted)).toEqual([false, true, false, true, true, true]);
  });

  it("S6: are never paid from the clients' money", async () => {
    const market = await traded();
    await market.endDay();
    // The fees of 96 are all that is not the clients', and a credit of 80 leaves 16 of that.
    await market.send({ type: 'AdjustBalance', account: 'B', direction: 'credit', amount: 80, reason: 'Gift' });
    expect(await market.sendAll([payOut(17), payOut(16)])).toMatchObject([{ rule: 'S6' }, { accepted: true }]);
  });
});
