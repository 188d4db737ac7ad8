import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { addDays } from '@payapay/kernel';
import { ServedMarket } from '@payapay/testing/api';
import { Scratch } from '@payapay/testing/contracts/scratch';
import { proveClientMoneyFile } from '../../apps/payapay/src/files/client-money';
import { reconcileBankFile } from '../../apps/payapay/src/files/reconcile';
import { importAnswer } from '../../apps/payapay/src/payments/answer';
import { exportPayments } from '../../apps/payapay/src/payments/export';
import { listing, order, product } from '../gateway/small-market';
import { Bank } from './bank';
import { ibanOf } from './ibans';

const [FIRST, LAST] = ['1402/01/20', '1402/02/19'];
const IBANS = { A: ibanOf(1), B: ibanOf(2), K1: ibanOf(3), K2: ibanOf(4), newB: ibanOf(5) };
const HOUSE = { exchange: ibanOf(6), regulator: ibanOf(7), tax: ibanOf(8), warehouse: ibanOf(9) };
const NAME = '=HYPERLINK("x"), <b>رضا</b>';

const FEES = {
  trade: { broker: '0.004', exchange: '0.002', regulator: '0.001' },
  deliveryPerContract: { exchange: 10 },
  vat: { broker: '0.1', exchange: '0.1' },
};
const to = (recipient: string) => ({ recipient, ...(recipient === 'warehouse' && { warehouse: 'DEPOT' }) });

const OPENING = [
  { at: `${FIRST} 08:00`, ...product({ rulebook: 'irenex-futures', fees: FEES }) },
  listing({ lastDay: '1402/02/10' }),
  { type: 'ConfigureProtections', paymentOrders: true, reason: 'As on a real clock' },
  ...[
    ['A', 'K1'],
    ['B', 'K2'],
  ].flatMap(([account, broker]) => [
    { type: 'RegisterBroker', broker, name: `<i>${broker}</i>` },
    { type: 'SetRecipientDetails', recipient: 'broker', broker, name: broker, iban: IBANS[broker] },
    { type: 'OpenAccount', account, broker },
    { type: 'SetAccountDetails', account, name: NAME, iban: IBANS[account], nationalId: '0499370899' },
  ]),
  ...Object.entries(HOUSE).map(([name, iban]) => ({ type: 'SetRecipientDetails', ...to(name), name, iban })),
  { type: 'DepositAsset', account: 'B', asset: 'X', units: 30 },
  {
    type: 'RecordWarehouseReceipt',
    account: 'B',
    asset: 'X',
    receipt: 'W',
    units: 30,
    warehouse: 'DEPOT',
    storagePerUnit: 2,
  },
];

/** Money that reaches the bank, and the command that books it. */
const PAID_IN = {
  '1402/01/20': [
    { type: 'Deposit', account: 'A', amount: 100_000 },
    { type: 'Deposit', account: 'B', amount: 100_000 },
    { type: 'PostCollateral', broker: 'K1', amount: 50_000 },
    { type: 'ContributeToFund', broker: 'K2', amount: 8_000 },
  ],
  '1402/02/04': [{ type: 'Deposit', account: 'A', amount: 7_000 }],
};

// 3 contracts are worth 30,000, so each side pays 120, 60 and 30, and VAT of 12 + 6. At delivery each pays the exchange
// 30 and VAT of 3, and the seller 60 for storage.
const COMMANDS = {
  '1402/01/20': [order('b', 'A', 'buy', 3), order('s', 'B', 'sell', 3)],
  '1402/01/22': [{ type: 'Withdraw', account: 'A', amount: 5_000 }],
  '1402/01/26': [
    { type: 'Withdraw', account: 'B', amount: 9_000 },
    { type: 'WithdrawCollateral', broker: 'K1', amount: 20_000 },
  ],
  '1402/01/29': [
    { type: 'SetAccountDetails', account: 'B', iban: IBANS.newB },
    { type: 'Withdraw', account: 'B', amount: 9_000 },
    { type: 'WithdrawFromFund', broker: 'K2', amount: 3_000 },
  ],
  '1402/02/10': ['A', 'B'].map((account) => ({
    at: '1402/02/10 15:05',
    type: 'GiveDeliveryNotice',
    account,
    symbol: 'F1',
  })),
  '1402/02/17': [
    ...Object.entries({ exchange: 180, regulator: 60, tax: 42, warehouse: 60 }).map(([name, amount]) => ({
      type: 'PayOutFees',
      ...to(name),
      amount,
    })),
    { type: 'PayOutFees', recipient: 'broker', broker: 'K1', amount: 100 },
  ],
  [LAST]: [{ type: 'Withdraw', account: 'A', amount: 1_000 }],
};

const scratch = new Scratch();
const bank = new Bank();
const printed: string[] = [];
const files: string[] = [];
let market: ServedMarket;
let url: string;

function saved(text: string): string {
  const file = scratch.path('file.csv');
  writeFileSync(file, text);
  return file;
}

async function exported(copy?: number): Promise<string | undefined> {
  const out = scratch.path('payments.csv');
  await exportPayments({ url, out, copy });
  return existsSync(out) ? readFileSync(out, 'utf8') : undefined;
}

const prove = (statement: string, flags = {}) => proveClientMoneyFile(saved(statement), { url, lang: 'en', ...flags });

beforeAll(async () => {
  market = await ServedMarket.start({ scenario: OPENING });
  url = market.address;
  process.env.PAYAPAY_KEY = market.keys.get('operator');
  jest.spyOn(console, 'log').mockImplementation((line) => printed.push(line));
  jest.spyOn(console, 'error').mockImplementation(() => undefined);
});
afterAll(async () => {
  jest.restoreAllMocks();
  delete process.env.PAYAPAY_KEY;
  await market.stop();
  scratch.remove();
});

it('a month against a bank that knows only the files reconciles every day, and the proof holds', async () => {
  bank.closed.add(IBANS.B);
  for (let date = FIRST; date <= LAST; date = addDays(date, 1)) {
    await market.send({ type: 'AdvanceClock', at: `${date} 11:00` });
    // The bank pays a file on the morning after it was sent.
    const answer = bank.pay(date);
    if (answer) await importAnswer(saved(answer), { url });
    const booked = (PAID_IN[date] ?? []).map((each) => ({ ...each, reference: bank.book(date, BigInt(each.amount)) }));
    for (const command of [...booked, ...(COMMANDS[date] ?? [])]) {
      expect({ command, ...(await market.send(command)) }).toMatchObject({ accepted: true });
    }
    const file = await exported();
    if (file) {
      files.push(file);
      bank.receive(file);
    }
    await market.send({ type: 'AdvanceClock', at: `${date} 23:00` });

    await reconcileBankFile(saved(bank.statement(date)), { url, from: date, to: date });
    expect(printed.at(-1)).toContain(`with 0 differences from ${date} to ${date}`);
    await prove(bank.statement(date));
    expect(printed.at(-1)).toBe(`The proof of client money at the end of ${date} holds.`);
  }
  expect(Object.fromEntries(bank.paid)).toEqual({
    [IBANS.A]: 5_000n,
    [IBANS.newB]: 9_000n,
    [IBANS.K1]: 20_100n,
    [IBANS.K2]: 3_000n,
    [HOUSE.exchange]: 180n,
    [HOUSE.regulator]: 60n,
    [HOUSE.tax]: 42n,
    [HOUSE.warehouse]: 60n,
  });
}, 60_000);

// 265,000 came in and 37,442 went out. A has 107,000 − 6,000 − 261 − 30,000, and B 100,000 − 9,000 − 321 + 30,000.
const PROOF = {
  holds: true,
  closing: '227558',
  inTransit: [{ paymentOrder: 11, amount: '-1000' }],
  adjusted: '226558',
  books: {
    clients: '191418',
    deficits: '0',
    collateral: '30000',
    fund: '5000',
    capital: '0',
    fees: '140',
    clearing: '0',
  },
  owed: '226558',
  differences: [],
};
const PERIOD = `from=${FIRST}&to=${LAST}`;

it("the month's proof is the same by route, from the folder, and as a page", async () => {
  const statement = bank.statement(FIRST, LAST);
  expect((await market.post(`/v1/client-money/proof?${PERIOD}`, statement, 'auditor')).body).toMatchObject(PROOF);
  const out = scratch.path('proof.html');
  await prove(statement, { url: undefined, data: market.folder, to: LAST, json: true, out });
  expect(JSON.parse(printed.at(-1))).toMatchObject(PROOF);
  expect(readFileSync(out, 'utf8')).toMatch(/The proof holds[^]*PO-11[^]*226,558/);
  expect((await market.post(`/v1/client-money/proof/page?${PERIOD}`, statement)).text).toContain('۲۲۶٬۵۵۸');
});

it('a past date is proved with what was in transit then', async () => {
  await prove(bank.statement(FIRST, LAST), { to: '1402/01/26', json: true });
  const inTransit = [
    { paymentOrder: 2, amount: '-9000' },
    { paymentOrder: 3, amount: '-20000' },
  ];
  expect(JSON.parse(printed.at(-1))).toMatchObject({ holds: true, closing: '253000', inTransit });
});

it('with one line or the balance changed, neither holds', async () => {
  const statement = bank.statement(FIRST, LAST);
  const bare = statement.replace(/,[^,\n]*$/gm, '');
  const flags = { to: LAST, closing: bank.balance };
  await prove(bare, flags);

  const otherLine = bare.replace(',-5000', ',-5001');
  await expect(reconcileBankFile(saved(otherLine), { url })).rejects.toThrow('with 1 difference');
  await expect(prove(otherLine, flags)).rejects.toThrow('does not hold');
  await expect(prove(statement.replace(',9004,', ',7777,'), flags)).rejects.toThrow('the statement has 2 differences');
  await expect(prove(bare, { ...flags, closing: bank.balance - 1n })).rejects.toThrow('differs from the books by -1');

  const otherBalance = statement.replace(/227558$/, '227559');
  await expect(prove(otherBalance)).rejects.toThrow('nothing was proved');
  expect((await market.post(`/v1/client-money/proof?${PERIOD}`, otherBalance)).status).toBe(400);
  await expect(prove(bare)).rejects.toThrow('gives no balance');
});

it('invoices add up to the ledger, for any period and in both languages', async () => {
  const invoice = async (broker: string, period = PERIOD) =>
    (await market.get(`/v1/brokers/${broker}/invoice?${period}`, broker)).body;
  const fees = { broker: '120', exchange: '90', regulator: '30', tax: '21' };
  expect(await invoice('K1')).toMatchObject({
    fees: { ...fees, warehouse: '0' },
    total: '261',
    lines: [
      { date: FIRST, kind: 'trading', total: '228' },
      { kind: 'delivery', total: '33' },
    ],
    earnings: { opening: '0', earned: '120', paidOut: '100', closing: '20' },
  });
  expect(await invoice('K2')).toMatchObject({ fees: { ...fees, warehouse: '60' }, total: '321' });
  expect(await invoice('K1', '')).toMatchObject({ from: '1402/02/01', total: '33', earnings: { opening: '120' } });
  const { items } = (await market.get('/v1/recipients', 'K1')).body;
  expect(items).toEqual([{ recipient: 'broker', broker: 'K1', name: 'K1', iban: IBANS.K1, earned: '20' }]);

  const page = async (lang: string) =>
    (await market.get(`/v1/brokers/K2/invoice/page?${PERIOD}&lang=${lang}`, 'K2')).text;
  expect(await page('en')).toMatch(/&#60;i&#62;K2[^]*Tax and statutory[^]*>321</);
  expect(await page('fa')).toMatch(/مالیات[^]*>۳۲۱</);
  expect((await market.get('/v1/brokers/K2/invoice', 'K1')).status).toBe(404);
});

it('a broker follows its own orders, and no feed or list has a name, an IBAN or a national id', async () => {
  const orders = async (query: string) => (await market.get(`/v1/payment-orders${query}`, 'K2')).body.items;
  expect((await orders('')).map(({ paymentOrder, status }) => `${paymentOrder} ${status}`)).toEqual([
    '5 confirmed',
    '4 confirmed',
    '2 failed',
  ]);
  expect(await orders('?status=sent')).toEqual([]);
  expect((await market.get('/v1/brokers/K2/executions', 'K2')).text).toContain('"PaymentFailed"');
  expect((await market.get('/v1/accounts/B/statement?lang=en', 'K2')).text).toMatch(/Payment failed[^]*?PO-2/);

  const feeds = ['orders', 'trades', 'margin', 'delivery'].map((topic) => `feeds/${topic}`);
  const own = ['K1', 'K2'].flatMap((broker) =>
    ['executions', 'settlement', 'drop-copy'].map((feed) => `brokers/${broker}/${feed}`),
  );
  for (const path of [...feeds, ...own, 'market-data', 'payment-orders', 'bank-entries', 'accounts']) {
    const { status, text } = await market.get(`/v1/${path}?limit=1000`);
    expect([path, status, /IR\d{24}|HYPERLINK|0499370899/.test(text)]).toEqual([path, 200, false]);
  }
  expect((await market.get('/v1/accounts/A/details', 'K1')).body).toMatchObject({
    name: NAME,
    nationalId: '0499370899',
  });
  expect((await market.get('/v1/accounts/A/details', 'K2')).status).toBe(404);
});

it("a name stays text in the bank's file", () => {
  expect(files[0]).toBe(
    `\ufefforder,amount,iban,name,file,edition\r\nPO-1,5000,${IBANS.A},"'=HYPERLINK(""x""), <b>رضا</b>",1,ORIGINAL\r\n`,
  );
});

it('two exports at once share no order, and a file that cannot be written marks none', async () => {
  await market.send([10, 20].map((amount) => ({ type: 'Withdraw', account: 'A', amount })));
  await expect(exportPayments({ url, out: saved('kept') })).rejects.toThrow('exists already');
  await expect(exportPayments({ url, out: `${scratch.path()}/no/folder.csv` })).rejects.toThrow('nothing was exported');
  const both = await Promise.all([exported(), exported()]);
  expect(both.join().match(/PO-\d+/g)).toEqual(['PO-12', 'PO-13']);
});

it('a file that an export died before writing is named, and its copy has only what is unanswered', async () => {
  await market.send([30, 40].map((amount) => ({ type: 'Withdraw', account: 'A', amount })));
  const { paymentFile } = await market.send({ type: 'SendPayments' });
  await market.restart();
  url = market.address;
  expect(await exported()).toBeUndefined();
  expect(printed.at(-1)).toContain(`has 2 unanswered orders. If it was lost, --copy ${paymentFile} writes it again`);

  await market.send({ type: 'FailPayment', paymentOrder: 14, reason: 'Withdrawn' });
  const out = scratch.path('copy.csv');
  await exportPayments({ url, out, copy: paymentFile });
  expect(readFileSync(out, 'utf8').split('\r\n').slice(1)).toEqual([expect.stringMatching(/^PO-15,40,.*,COPY$/), '']);
  expect(statSync(out).mode & 0o077).toBe(0);
});

it("the bank's answer counts once, is refused whole if it contradicts the market, and can return a payment", async () => {
  const answer = (...rows: string[]) =>
    importAnswer(saved(['order,status,reference,amount', ...rows].join('\n')), { url });
  const balance = async () => BigInt((await market.get('/v1/accounts/A')).body.balance);
  const before = await balance();
  await expect(answer('PO-12,failed,,10', 'PO-13,paid,R,21', 'PO-14,paid,S,30', 'PO-99,failed,,1')).rejects.toThrow(
    /3 faults[^]*is for 20, not for 21[^]*given its money back[^]*no payment order/,
  );
  await expect(answer('PO-12,perhaps,,10')).rejects.toThrow('must be paid, failed, returned or pending');
  expect(await balance()).toBe(before);

  for (let times = 0; times < 2; times++) await answer('PO-12,failed,,10', 'PO-13,paid,R,20', 'PO-15,timeout,,40');
  expect(await balance()).toBe(before + 10n);
  await answer('PO-13,returned,,20');
  expect(await balance()).toBe(before + 30n);
});
