import { parseImport, planOf, sendRows } from '@payapay/import';
import type { ServedMarket } from '@payapay/testing/api';
import { balanceOf, lastEntry, order, servedMarket } from './market';

const IBAN = 'IR820540102680020817909002';

let market: ServedMarket;
beforeAll(async () => (market = await servedMarket()));
afterAll(() => market.stop());

const upload = (route: string, text: string, holder = 'operator') =>
  market.post(`/v1/files/${route}`, Buffer.from(text), holder);

const sendPlan = ({ requests: [{ key, rows }] }) =>
  market.send(
    rows.map(({ command }) => command),
    'operator',
    { 'Idempotency-Key': key },
  );

it('lists every bad row with its column, in both languages, and gives no plan', async () => {
  const { body } = await upload('import?kind=deposits', 'حساب,مبلغ\nA,100\nA,۱۲٫۵\n,7\nB,۵ تومان\n');
  expect(body).toEqual({
    notes: [],
    faults: [
      { row: 3, column: 'B (مبلغ)', message: expect.stringMatching('whole'), messageFa: expect.stringMatching('صحیح') },
      { row: 4, column: 'A (حساب)', message: 'is empty', messageFa: 'خالی است' },
      {
        row: 5,
        column: 'B (مبلغ)',
        message: expect.stringMatching('tomans'),
        messageFa: expect.stringMatching('واحد'),
      },
    ],
  });
});

it('changes nothing, and gives the keys of the command line, so that a file sent by both acts once', async () => {
  const [file, before] = ['who,sum,reference,memo\nA,5,R1,x\n', await lastEntry(market)];
  const { plan } = (await upload('import?kind=deposits&unit=toman&column=account=who;amount=sum&ignore=memo', file))
    .body;
  expect(await lastEntry(market)).toBe(before);
  await sendPlan(plan as never);

  const remote = { url: market.address, key: market.keys.get('operator') };
  const options = { unit: 'toman', column: { account: 'who', amount: 'sum' }, ignore: ['memo'] } as const;
  const { rows } = parseImport('deposits', Buffer.from(file), options);
  const { value } = await sendRows(remote, await planOf(remote, rows)).next();
  expect(value).toMatchObject({ isEarlier: true, reply: { accepted: true } });
  expect(await balanceOf(market)).toBe('100050');
});

it('holds a row that may have been paid, until it is said to be new or paid', async () => {
  const file = 'account,amount\nB,100000\nB,3\n';
  expect((await upload('import?kind=deposits', file)).body.plan).toMatchObject({
    held: [{ row: 2, paidAt: '1402/01/20 08:00:00.000', command: { type: 'Deposit', amount: '100000' } }],
    requests: [{ rows: [{ row: 3 }] }],
  });
  expect((await upload('import?kind=deposits&paid=2', file)).body.plan).toMatchObject({ held: [], passed: [2] });
  expect((await upload('import?kind=deposits&new=all', file)).body.plan).toMatchObject({
    requests: [{ rows: [{ row: 2 }, { row: 3 }] }],
  });
});

it("gives the bank's file as a copy unless the original is asked for, and reads the bank's answer", async () => {
  await market.send([
    { type: 'ConfigureProtections', paymentOrders: true, reason: 'As on a real clock' },
    { type: 'SetAccountDetails', account: 'A', name: 'رضا', iban: IBAN },
    { type: 'Withdraw', account: 'A', amount: 70 },
    { type: 'SendPayments' },
  ]);
  const original = Buffer.from(
    await (await market.fetch('/v1/payment-files/1/csv?edition=original', 'operator')).arrayBuffer(),
  );
  expect(original.toString()).toBe(`\ufefforder,amount,iban,name,file,edition\r\nPO-1,70,${IBAN},رضا,1,ORIGINAL\r\n`);
  expect((await market.get('/v1/payment-files/1/csv')).text).toContain(',COPY');

  const answerOf = async (row: string) =>
    (await upload('import?kind=payment-answers', `order,status,reference,amount\n${row}\n`)).body;
  expect((await answerOf('PO-1,paid,B1,71')).faults).toMatchObject([{ row: 2, message: 'PO-1 is for 70, not for 71' }]);
  await sendPlan((await answerOf('PO-1,paid,B1,70')).plan as never);
  expect((await answerOf('PO-1,paid,B1,70')).plan).toMatchObject({ requests: [], passed: [2] });
  expect((await market.get('/v1/payment-files/1/csv')).status).toBe(404);
});

it('reconciles a statement line by line', async () => {
  const { comparison } = (await upload('bank', 'reference,amount\nR1,50\nB1,-70\nR9,4\n')).body;
  expect(comparison).toMatchObject({
    matched: 2,
    differences: [
      { kind: 'onlyAtBank', row: 4, atBank: '4' },
      { kind: 'onlyInMarket', date: '1402/01/20', party: 'A', inMarket: '100000' },
      { kind: 'onlyInMarket', date: '1402/01/20', party: 'B', inMarket: '100000' },
    ],
  });
});

it("reads the market with the caller's own key, so a broker's file learns nothing of another's clients", async () => {
  await market.send([order('b', 'A', 'buy', 2), order('s', 'B', 'sell', 2)]);
  const file = 'account,symbol,position\nA,F1,2\nB,F1,-2\n';
  expect((await upload('positions', file)).body.comparison).toEqual({ matched: 2, differences: [] });
  expect((await upload('positions', file, 'K1')).body.comparison).toEqual({
    matched: 1,
    differences: [{ account: 'B', symbol: 'F1', row: 3, inFile: '-2', inMarket: '0' }],
  });
  expect((await upload('positions?broker=K2', file, 'K1')).body.faults).toMatchObject([
    { message: 'the market answered 404: There is no broker K2' },
  ]);
  expect((await upload('import?kind=deposits', 'account,amount\nA,1\n', 'K1')).status).toBe(403);
});

it('refuses a file that is empty, too large or too long', async () => {
  expect((await upload('bank', '')).status).toBe(400);
  expect((await upload('bank', 'x'.repeat(2 ** 20 + 1))).status).toBe(413);
  expect(
    (await upload('import?kind=asset-prices', `asset,price\n${'X,1\n'.repeat(50_001)}`)).body.faults,
  ).toMatchObject([{ message: expect.stringMatching('more than 50,000 rows') }]);
});
