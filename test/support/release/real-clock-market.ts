import { hash } from 'node:crypto';
import { SqliteLog } from '@payapay/adapters/sqlite';
import { keyringAt, withStoppedMarket } from '@payapay/apps/payapay/serving';
import { type Moment, momentOn } from '@payapay/kernel';
import { filesIn } from '@payapay/storage';
import { ServedMarket } from '../api';
import { serveStored, STORED_AT, STORED_KEYS } from './stored-market';

const FIRST_DAY = '1402/01/20';
const RESTORE_MARK = 1_681_000_000_000_000;

const keyOf = (name: keyof typeof STORED_KEYS) =>
  ({ type: 'IssueKey', name, hash: hash('sha256', STORED_KEYS[name]) }) as const;

const order = (id: string, account: string, side: string, quantity: number): object => ({
  type: 'PlaceOrder',
  ...{ order: id, account, symbol: 'GOLD1', side, quantity, price: 1000 },
});

const staged = (load: string, parts: object[]): object[] =>
  parts.map((rows, index) => ({ type: 'StageOpening', load, part: index + 1, ...rows }));

const MOVED_FROM = '1402/01/19';
const BROKERS = { brokers: [{ broker: 'K0', collateral: 50_000, addOn: '0.1' }] };
const LOT = { symbol: 'GOLD1', date: MOVED_FROM, quantity: 1 };

/** One load is abandoned, and the next is committed. */
const MOVING_IN = [
  ...staged('trial', [BROKERS]),
  { type: 'AbandonOpening' },
  ...staged('final', [
    BROKERS,
    { prices: [{ date: MOVED_FROM, symbol: 'GOLD1', price: 1000 }] },
    { accounts: ['C', 'D'].map((account) => ({ account, broker: 'K0', balance: 5000 })) },
    {
      lots: [
        { account: 'C', side: 'buy', ...LOT },
        { account: 'D', side: 'sell', ...LOT },
      ],
    },
  ]),
  { type: 'CommitOpening', load: 'final', parts: 4, date: MOVED_FROM, bankBalance: 60_000 },
];

const OPENING = [
  {
    type: 'DefineProduct',
    ...{ product: 'GOLD', rulebook: 'ime-futures', asset: 'GOLD', size: 10, tick: 10 },
    sessions: [{ days: ['sat', 'sun', 'mon', 'tue', 'wed'], open: '10:00', close: '15:00' }],
    margin: { method: 'fixed', amount: 1000 },
  },
  {
    type: 'ListContract',
    symbol: 'GOLD1',
    product: 'GOLD',
    firstDay: FIRST_DAY,
    lastDay: '1402/03/29',
    basePrice: 1000,
  },
  ...MOVING_IN,
  { type: 'RegisterBroker', broker: 'K1' },
  { type: 'PostCollateral', broker: 'K1', amount: 1_000_000_000 },
  ...['A', 'B'].flatMap((account) => [
    { type: 'OpenAccount', account, broker: 'K1' },
    { type: 'Deposit', account, amount: 100_000 },
  ]),
  { ...keyOf('broker'), role: 'broker', broker: 'K1' },
  { ...keyOf('revoked'), role: 'auditor' },
  { type: 'RevokeKey', name: 'revoked' },
  { type: 'ConfigureMarket', approvalAbove: 500_000 },
  { ...keyOf('second'), role: 'operator' },
];

/** Three deposits need a second key: one gets it, one is turned down, and one still waits. */
async function askApprovals(market: ServedMarket): Promise<void> {
  for (const type of ['Approve', 'Reject', undefined]) {
    const { approval } = await market.send({ type: 'Deposit', account: 'A', amount: 700_000 });
    if (type) await market.send({ type, approval }, 'second');
  }
}

/** Two deposits that are sent together, and rejected by one command. */
async function askTogether(market: ServedMarket): Promise<void> {
  const deposits = ['A', 'B'].map((account) => ({ type: 'Deposit', account, amount: 600_000 }));
  const { body } = await market.post<{ approval: number }[]>('/v1/commands?together=file', deposits);
  await market.send({ type: 'Reject', approval: body.at(-1)?.approval }, 'second');
}

/** Starts the market as a cluster is started: the key in the settings issues another, and is retired. */
async function retireFirstKey(folder: string, wallClock: () => Moment): Promise<void> {
  const operatorKey = 'stored-market-first-key';
  const market = await ServedMarket.open(folder, new Map([['operator', operatorKey]]), {
    clock: 'real',
    operatorKey,
    wallClock,
  });
  await market
    .send([
      { type: 'IssueKey', name: 'installer', role: 'operator', hash: hash('sha256', 'stored-market-installer') },
      { type: 'RevokeKey', name: 'operator' },
    ])
    .finally(() => market.running.stop());
}

/** Plays what a scenario cannot: keys, four eyes, repeatable requests, a shared round, a restore and a held clock. */
export async function playRealClock(folder: string): Promise<void> {
  let now = momentOn(FIRST_DAY, '09:59');
  await retireFirstKey(folder, () => now);
  await withStoppedMarket(folder, async (sequencer) => {
    await keyringAt(sequencer).send({ type: 'RevokeKey', name: 'installer' });
    await keyringAt(sequencer).send({ ...keyOf('operator'), role: 'operator' });
  });
  const market = await serveStored(folder, 'real', () => now);
  try {
    await market.send(OPENING);
    await market.send({ type: 'Withdraw', account: 'B', amount: 500 }, 'broker', { 'idempotency-key': 'first' });
    await askApprovals(market);
    await askTogether(market);

    now = momentOn(FIRST_DAY, '10:01');
    await market.send(order('offer', 'B', 'sell', 5), 'broker');
    // In one round, so the offer trades after margin has checked its amendment.
    await market.send([order('bid', 'A', 'buy', 2), { type: 'AmendOrder', order: 'offer', quantity: 4 }], 'broker');

    await market.running.stop();
    const log = new SqliteLog(filesIn(folder).log);
    await log.markRestore(RESTORE_MARK).finally(() => log.close());
    await market.restart(() => (now = STORED_AT));
    const { approval } = await market.send({ type: 'ReleaseClock' });
    await market.send({ type: 'Approve', approval }, 'second');
  } finally {
    await market.running.stop();
  }
}
