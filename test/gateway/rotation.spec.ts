import { MemoryIndex, MemoryLog } from '@payapay/adapters/memory';
import { IdempotencyConflict } from '@payapay/apps/gateway';
import { readCommand } from '@payapay/input';
import { momentOf } from '@payapay/kernel';
import type { Caller } from '@payapay/messages';
import { TestMarket } from '@payapay/testing/market';
import { brokerKey, smallMarket, SUNDAY } from './small-market';

const [OLD, OTHER_BROKER] = [brokerKey('K1'), brokerKey('K2')];
const NEW = { ...OLD, name: 'new' };
const HELD = { ...OLD, name: 'held', accounts: ['A2'] };
const [CASHIER, NEXT_CASHIER] = ['cashier', 'next-cashier'].map((name) => ({ name, role: 'operator' as const }));

let market: TestMarket;
let log: MemoryLog;

async function start(options = {}) {
  log = new MemoryLog();
  market = await smallMarket({}, { log, ...options });
  await market.sendAll([
    { type: 'OpenAccount', account: 'A2', broker: 'K1' },
    { type: 'Deposit', account: 'A2', amount: 1000 },
    ...[OLD, NEW, HELD, OTHER_BROKER, CASHIER].map((key, n) => ({ type: 'IssueKey', ...key, hash: `${n}`.repeat(64) })),
  ]);
}
afterEach(() => market.stop());

/** Every request is sent under the one Idempotency-Key. */
const send = (caller: Caller, ...commands: object[]) =>
  market.sequencer.submit(
    commands.map((command, index) => ({
      ...{ ...readCommand(command), caller },
      idempotency: { key: 'k', digest: JSON.stringify(commands), index },
    })),
  );
const withdraw = (amount: number, account = 'A') => ({ type: 'Withdraw', account, amount });
const paid = () => market.events('Withdrawn').map(({ account, amount }) => `${account} ${amount}`);

it("a retry with a broker's new key gets the first answer, also once the index is rebuilt", async () => {
  await start();
  const first = await send(OLD, withdraw(10));
  expect(await send(NEW, withdraw(10))).toEqual(first);
  await market.send({ type: 'RevokeKey', name: OLD.name });
  await market.stop();
  market = await TestMarket.start({ log, index: new MemoryIndex() });
  expect(await send(NEW, withdraw(10))).toEqual(first);
  await expect(send(NEW, withdraw(11))).rejects.toThrow(IdempotencyConflict);
  expect(paid()).toEqual(['A 10']);
});

it("so does a deposit that is repeated with the operator's next key", async () => {
  await start();
  const deposit = { type: 'Deposit', account: 'A', amount: 7 };
  const first = await send(CASHIER, deposit);
  await market.sendAll([
    { type: 'RevokeKey', name: CASHIER.name },
    { type: 'IssueKey', ...NEXT_CASHIER, hash: 'a'.repeat(64) },
  ]);
  expect(await send(NEXT_CASHIER, deposit)).toEqual(first);
  expect(market.events('Deposited').filter(({ amount }) => amount === 7n)).toHaveLength(1);
});

it('a retry that would share a round with the first try pays once', async () => {
  await start({ clock: 'real', wallClock: () => momentOf(`${SUNDAY} 08:00`) });
  await market.send({ type: 'PostCollateral', broker: 'K1', amount: 1_000_000_000 });
  const [first, second] = await Promise.all([send(OLD, withdraw(10)), send(NEW, withdraw(10))]);
  expect([second, paid()]).toEqual([first, ['A 10']]);
});

it('two keys that are in use side by side can give one Idempotency-Key to different requests', async () => {
  await start();
  const answers = [await send(OLD, withdraw(10)), await send(NEW, withdraw(20))];
  expect([await send(OLD, withdraw(10)), await send(NEW, withdraw(20))]).toEqual(answers);
  expect(paid()).toEqual(['A 10', 'A 20']);
});

it('another broker reads no answer, and a held key only those about its accounts', async () => {
  await start();
  const both = [withdraw(200_000), withdraw(10, 'A2')];
  const first = await send(OLD, ...both);
  expect(first).toMatchObject([{ reason: 'insufficientFunds' }, { accepted: true }]);
  expect(await send(OTHER_BROKER, ...both)).toMatchObject([{ reason: 'unknownAccount' }, { reason: 'unknownAccount' }]);
  expect(await send(HELD, ...both)).toEqual([expect.objectContaining({ reason: 'unknownAccount' }), first[1]]);
  expect(paid()).toEqual(['A2 10']);
});

it('a held key cannot use up the request of a key that reaches further', async () => {
  await start();
  expect(await send(HELD, withdraw(10))).toMatchObject([{ reason: 'unknownAccount' }]);
  const first = await send(OLD, withdraw(10));
  expect([await send(NEW, withdraw(10)), paid()]).toEqual([first, ['A 10']]);
});

it("each key arms its own switch, though the request is like another's", async () => {
  await start();
  for (const key of [OLD, NEW]) await send(key, { type: 'CancelOnDisconnect', seconds: 5 });
  expect(market.events('SwitchSet').map(({ name }) => name)).toEqual([OLD.name, NEW.name]);
});
