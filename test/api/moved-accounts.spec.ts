import type { ServedMarket } from '@payapay/testing/api';
import { parse } from 'csv-parse/sync';
import { deposit, moveTo, order, servedMarket, SUNDAY } from './market';

const [MONDAY, TUESDAY] = ['1402/01/21', '1402/01/22'];
const reason = 'The client asked';
const move = (toBroker: string) => ({ type: 'MoveAccount', account: 'A', toBroker, reason });

let market: ServedMarket;

async function send(commands: object[], holder?: string) {
  const replies = await market.send<{ accepted: boolean }[]>(commands, holder);
  expect(replies.filter(({ accepted }) => !accepted)).toEqual([]);
}

const read = async (path: string, holder: string) => (await market.get(`/v1/${path}`, holder)).body;
const column = async (path: string, holder: string, field: string) =>
  (await read(path, holder)).items.map((item) => item[field]);
const feed = async (broker: string, kind: string, ...types: string[]) =>
  (await read(`brokers/${broker}/${kind}?limit=1000`, broker)).messages.filter(({ type }) => types.includes(type));

/** The lines of the statement's summary that are not 0. */
async function summary(holder: string, period = '') {
  const { text } = await market.get(`/v1/accounts/A/statement?lang=en&format=csv&${period}`, holder);
  const rows = parse(text, { bom: true });
  const names = rows.map(([name]) => name);
  const lines = rows.slice(names.indexOf('Opening balance'), names.indexOf('Closing balance') + 1);
  return lines.filter(([, amount]) => amount !== '0').map(([name, amount]) => `${name} ${amount}`);
}

/** A starts with 100,000 at K1, and buys 2 contracts of size 10 at 1,000 on Sunday. It goes to K3 on Monday morning. */
beforeAll(async () => {
  market = await servedMarket({ brokers: ['K3'] });
  await send([{ type: 'RegisterBroker', broker: 'K3' }, order('offer', 'B', 'sell', 9, 1000, { validity: 'gtc' })]);
  await send([order('first', 'A', 'buy', 2), order('resting', 'A', 'buy', 1, 960, { validity: 'gtc' })], 'K1');
  await send([{ type: 'ObjectToTrade', trade: 'F1-1', account: 'A', complaint: 'A slip of the hand.' }], 'K1');
  await send([moveTo(`${MONDAY} 08:00`), deposit(70), move('K3'), deposit(500)]);
});
afterAll(() => market.stop());

it('F4: the old broker can neither act on the account nor see it live', async () => {
  expect(await market.send({ type: 'Withdraw', account: 'A', amount: 1 }, 'K1')).toMatchObject({
    reason: 'unknownAccount',
  });
  expect((await market.get('/v1/accounts/A', 'K1')).status).toBe(404);
  expect((await market.post('/v1/margin/what-if', { account: 'A' }, 'K1')).status).toBe(404);
  for (const list of ['accounts', 'positions', 'risk/accounts']) {
    expect([await column(list, 'K1', 'account'), await column(list, 'K3', 'account')]).toEqual([[], ['A']]);
  }
});

it('F4: a broker that never had the account gets none of its history', async () => {
  for (const part of ['days', 'orders', 'trades', 'deliveries', 'statement']) {
    expect([part, (await market.get(`/v1/accounts/A/${part}`, 'K2')).status]).toEqual([part, 404]);
  }
});

it('F4: the order that the move cancels ends on the feed of the broker that placed it', async () => {
  expect(await feed('K1', 'executions', 'OrderEnded')).toMatchObject([{ order: 'resting', status: 'cancelled' }]);
  expect(await feed('K3', 'executions', 'OrderEnded')).toEqual([]);
});

it('B2: an objection, and its answer, stay with the broker that made it', async () => {
  expect([await column('complaints', 'K1', 'trade'), await column('complaints', 'K3', 'trade')]).toEqual([
    ['F1-1'],
    [],
  ]);
  await send([{ type: 'RejectObjection', trade: 'F1-1', answer: 'It stands.' }]);
  expect(await feed('K1', 'executions', 'ObjectionAnswered')).toMatchObject([{ upheld: false }]);
  expect(await feed('K3', 'executions', 'ObjectionAnswered')).toEqual([]);
});

it("B2: Sunday's restated report has the account under the broker that had it on Sunday", async () => {
  await send([{ type: 'CorrectSettlementPrice', symbol: 'F1', price: 1010, reason }]);
  expect((await feed('K1', 'settlement', 'AccountsPage')).at(-1).rows).toMatchObject([
    { date: SUNDAY, account: 'A', broker: 'K1', variation: '200', balance: '100200' },
  ]);
  expect(await feed('K3', 'settlement', 'AccountsPage')).toEqual([]);
});

it("T13: the mirror of a trade from the old broker's time does not show the new one its order", async () => {
  await send([{ type: 'BustTrade', trade: 'F1-1', reason }]);
  expect(await feed('K3', 'executions', 'Bust')).toMatchObject([{ account: 'A', order: '', voids: 'F1-1' }]);
  expect(await feed('K1', 'executions', 'Bust')).toEqual([]);
});

describe('when the account has traded at K3, and has come back on Tuesday', () => {
  beforeAll(async () => {
    await send([moveTo(`${MONDAY} 10:30`)]);
    await send([order('second', 'A', 'buy', 1)], 'K3');
    await send([moveTo(`${TUESDAY} 10:30`)]);
    await send([order('third', 'A', 'buy', 3)], 'K3');
    await send([move('K1'), deposit(9), moveTo(`${TUESDAY} 23:00`)]);
  });

  it('F4: each broker has the days, orders and trades of its own time, and an auditor all', async () => {
    const byHolder = (path: string, field: string) =>
      Promise.all(['K1', 'K3', 'auditor'].map((holder) => column(path, holder, field)));
    expect(await byHolder('accounts/A/days', 'date')).toEqual([[TUESDAY, SUNDAY], [MONDAY], [TUESDAY, MONDAY, SUNDAY]]);
    expect(await byHolder('accounts/A/orders', 'order')).toEqual([
      ['resting', 'first'],
      ['third', 'second'],
      ['third', 'second', 'resting', 'first'],
    ]);
    expect(await byHolder('accounts/A/trades', 'trade')).toEqual([
      ['F1-1'],
      ['F1-4', 'F1-3', 'F1-2'],
      ['F1-4', 'F1-3', 'F1-2', 'F1-1'],
    ]);
    expect(await byHolder(`positions?date=${MONDAY}`, 'account')).toEqual([[], ['A'], ['A', 'B']]);
  });

  it('F4: the day end reports the account whole under its new broker, and a trade under the one that made it', async () => {
    const ofTuesday = async (broker: string) =>
      (await feed(broker, 'settlement', 'AccountsPage', 'TradesPage')).filter(({ date }) => date === TUESDAY);
    expect(await ofTuesday('K1')).toMatchObject([
      { type: 'AccountsPage', rows: [{ account: 'A', deposits: '9', positions: [{ position: '4', opened: '3' }] }] },
    ]);
    expect(await ofTuesday('K3')).toMatchObject([{ type: 'TradesPage', rows: [{ order: 'third' }] }]);
  });

  it("F4: a former broker has its own day end explained, and not another's", async () => {
    const explained = async (date: string) =>
      (await market.get(`/v1/audit/explain?figure=balance&account=A&date=${date}`, 'K3')).status;
    expect([await explained(MONDAY), await explained(TUESDAY)]).toEqual([200, 404]);
  });

  // The corrected price gave A 200 at K3, and the mirror at 1,000 took it back at Monday's day end.
  it('F4: a statement opens with what the account came with, and closes with what it left with', async () => {
    expect(await summary('K3')).toEqual(['Opening balance 100070', 'Deposit 500', 'Closing balance 100570']);
    expect(await summary('K3', `to=${SUNDAY}`)).toEqual([]);
    expect(await summary('K3', 'from=1402/01/23')).toEqual([]);
    expect(await summary('K1', `to=${MONDAY}`)).toEqual(['Deposit 100070', 'Closing balance 100070']);
    expect(await summary('K1', `from=${TUESDAY}`)).toEqual([
      'Opening balance 100570',
      'Deposit 9',
      'Closing balance 100579',
    ]);
  });

  it('F4: a statement gives the time with another broker as one net figure', async () => {
    const closing = 'Closing balance 100579';
    expect(await summary('K1')).toEqual(['Deposit 100079', 'Net change while with another broker 500', closing]);
    expect(await summary('auditor')).toEqual(['Deposit 100579', closing]);
  });
});
