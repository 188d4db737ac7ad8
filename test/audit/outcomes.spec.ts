import { type EventFilter, eventsIn, type Reading } from '@payapay/audit';
import type { TestMarket } from '@payapay/testing/market';
import { work } from '../../apps/gateway/src/http/log/log-items-job';
import { entriesForPage } from '../../apps/gateway/src/http/log/log-pages';
import { correct, moveTo, open, order, smallMarket, trade } from '../corrections/market';

const [ALI, SARA] = ['ali', 'sara'].map((name) => ({ name, role: 'operator' as const }));

let market: TestMarket;
beforeAll(async () => {
  market = await smallMarket();
  await open(market, 'C', 'K1', 10_000);
  await market.send({ type: 'Deposit', account: 'C', amount: 70, reference: 'R1' });
  await market.send({ type: 'Deposit', account: 'B', amount: 80, reference: 'R2' });
  await moveTo(market, '10:30');
  await trade(market, 'C', 'B', 1, 1000);
  await correct(market, 'BustTrade', { trade: market.events('Traded')[0].trade });
  for (const reference of ['R1', 'R2']) await correct(market, 'ReverseEntry', { reference });
  await market.send(order('rests', 'C', 'buy', 1, 990));
  for (const broker of ['K1', 'K2']) await market.send({ type: 'CancelOrders', broker });
  for (const amount of [1, 99_999]) await market.send({ type: 'Withdraw', account: 'C', amount });
  await market.send({ type: 'Withdraw', account: 'nobody', amount: 2 });

  for (const [index, { name }] of [ALI, SARA].entries())
    await market.send({ type: 'IssueKey', name, role: 'operator', hash: `${index}`.repeat(64) });
  await market.send({ type: 'ConfigureMarket', fourEyes: true, approvalAbove: 0 });
  for (const amount of [3, 88_888, 4, 5]) await market.send({ type: 'Withdraw', account: 'C', amount }, ALI);
  await market.send({ type: 'Withdraw', account: 'B', amount: 6 }, ALI);
  for (const approval of [1, 2, 5]) await market.send({ type: 'Approve', approval }, SARA);
  await market.send({ type: 'Reject', approval: 3 }, SARA);
});

async function rows(filter: EventFilter, reading?: Reading) {
  const found = [];
  for await (const batch of eventsIn(market.log, filter, reading)) found.push(...batch);
  return found;
}

it('tells a paid withdrawal from one that is refused, waiting, approved or rejected', async () => {
  const found = await rows({ types: ['Withdraw'] });
  const outcomes = found.map(({ event, outcome }) => [
    (event.command ?? event).amount,
    outcome.status,
    outcome.reason,
    outcome.decidedBy,
  ]);
  const _ = undefined;
  expect(outcomes.slice(0, -3)).toEqual([
    [1n, 'accepted', _, _],
    [99_999n, 'refused', 'insufficientFunds', _],
    [2n, 'refused', 'unknownAccount', _],
    [3n, 'approved', _, 'sara'],
    [88_888n, 'refused', 'insufficientFunds', 'sara'],
    [4n, 'rejected', _, 'sara'],
    [5n, 'waiting', _, _],
    [6n, 'approved', _, 'sara'],
  ]);
  // An approved command is logged again as it acts.
  expect(outcomes.slice(-3)).toEqual([outcomes[3], outcomes[4], outcomes[7]]);
});

it('claims no decision on a log that it cannot read ahead', async () => {
  const found = await rows({ types: ['ApprovalAsked'] }, { once: true });
  expect(found.map(({ outcome }) => outcome)).toEqual(
    [1, 2, 3, 4, 5].map((approval) => ({ status: 'approvalAsked', approval })),
  );
});

it("finds the voids, reversals, mass cancels and approvals that touched an account, and no other's", async () => {
  const types = ['BustTrade', 'ReverseEntry', 'CancelOrders', 'Approve', 'Reject', 'PlaceOrder'];
  expect((await rows({ account: 'C', types })).map(({ event }) => event)).toMatchObject([
    { type: 'PlaceOrder', account: 'C' },
    { type: 'BustTrade' },
    { type: 'ReverseEntry', reference: 'R1' },
    { type: 'PlaceOrder', order: 'rests' },
    { type: 'CancelOrders', broker: 'K1' },
    { type: 'Approve', approval: 1 },
    { type: 'Approve', approval: 2 },
    { type: 'Reject', approval: 3 },
  ]);
});

it('leads from an event to the command at the start of its causes', async () => {
  const [reversal, reversed] = await rows({ account: 'C', types: ['ReverseEntry', 'EntryReversed'] });
  expect(reversed.origin).toEqual({ number: reversal.number, type: 'ReverseEntry' });
});

it("gives a command's outcome in a page of the log that ends before its refusal", async () => {
  const { entry } = (await rows({ types: ['Withdraw'] }))[1];
  const page = await entriesForPage(market.log, market.entries.length, { cursor: `${entry}`, limit: 1 });
  expect(JSON.parse(work(page)).items).toMatchObject([
    { number: entry, events: [{ outcome: { status: 'refused', reason: 'insufficientFunds' } }] },
  ]);
});
