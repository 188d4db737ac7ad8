import { OPERATOR } from '@payapay/apps/payapay';
import { explain, explanationText, recompute, verify } from '@payapay/audit';
import type { Caller } from '@payapay/messages';
import { explainTables, TestMarket } from '@payapay/testing/market';
import { RULES, smallMarket } from './support';

const THIRD = '1402/01/22';
const FIRST_KEY: Caller = { name: 'first-key', role: 'operator' };
const SECOND_KEY: Caller = { name: 'second-key', role: 'operator' };
let market: TestMarket;

const textOf = async (account: string, figure: 'variation' | 'fees' | 'balance', broker?: string) =>
  explanationText(await explain(market.log, { account, figure, date: THIRD }, broker));

/** After the small market's second day, A is long 3, B is short 4 and the third account is long 1, at 900. */
beforeAll(async () => {
  market = await TestMarket.start();
  await market.play(smallMarket());
  const send = async (at: string, command: object, caller = FIRST_KEY) =>
    expect(await market.send({ at, reason: 'Minute 8', ...command }, caller)).not.toHaveProperty('message');
  const [evening, noon] = ['1402/01/21 18:00', `${THIRD} 12:00`];
  const order = { type: 'PlaceOrder', symbol: 'GB', quantity: 2, price: 940 };
  await send(evening, { type: 'Deposit', account: 'A', amount: 700, reference: 'R1' });
  await send(evening, { type: 'ReverseEntry', reference: 'R1' });
  await send(evening, { type: 'AdjustBalance', account: 'A', direction: 'credit', amount: 50_000 });
  await send(evening, { type: 'AmendProduct', product: 'G', from: THIRD, fees: { trade: { broker: '0.001' } } });
  await send(evening, { type: 'IssueKey', ...SECOND_KEY, hash: 'a'.repeat(64) });
  await send(evening, { type: 'IssueKey', ...FIRST_KEY, hash: 'b'.repeat(64) });
  await send(evening, { type: 'ConfigureMarket', fourEyes: true });
  await send(evening, { type: 'CorrectSettlementPrice', symbol: 'GB', price: 920 });
  await send(evening, { type: 'Approve', approval: 1 }, SECOND_KEY);
  await send(noon, { ...order, order: 'c2', account: 'کیان', side: 'buy' }, OPERATOR);
  await send(noon, { ...order, order: 'b3', account: 'B', side: 'sell' }, OPERATOR);
  await send(noon, { type: 'TransferPositions', account: 'کیان', toAccount: 'A', amount: 1000 });
  await send(noon, { type: 'Approve', approval: 2 }, SECOND_KEY);
  await send(noon, { ...order, order: 'a4', account: 'A', side: 'sell', price: 960 }, OPERATOR);
  await send(noon, { ...order, order: 'b4', account: 'B', side: 'buy', price: 960 }, OPERATOR);
  await market.endDay();
});

it('verifies, recomputes and explains every figure of a corrected market', async () => {
  const { accounts, prices } = market.tables();
  expect((await verify(market.log)).fault).toBeUndefined();
  expect((await recompute(market.log, RULES)).first).toBeUndefined();
  expect(await explainTables(market.log, accounts, prices)).toMatchObject({ faults: [], figures: 75 });
});

it('B2: shows a corrected price as a difference, with its sender and its approver', async () => {
  const text = await textOf('A', 'variation');
  expect(text).toContain('corrected price of 1402/01/21: 600 = 10 × 3 [contracts] × 20');
  expect(text).toContain('CorrectSettlementPrice by first-key, approved by second-key,');
});

it("shows the trades that came with a transfer as sums, and the taker's broker nothing of the giver", async () => {
  const text = await textOf('A', 'balance', 'K1');
  expect(text).toContain('transferred position: 20 = 2 [contracts] × 950 − 1,880');
  expect(text).not.toMatch(/کیان|\bc2\b|buying|-key|Minute/);
});

it('V2: takes fees from the terms then in force, and names the amendment', async () => {
  expect(await textOf('A', 'fees')).toMatch(
    /To the broker: 19 = nearest\(19,200 × 0\.001\)[^]*Rate: 0\.001 .* AmendProduct/,
  );
});
