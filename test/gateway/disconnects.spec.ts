import { MemoryLog } from '@payapay/adapters/memory';
import { Unavailable } from '@payapay/apps/gateway';
import { MINUTE, momentOf, SECOND } from '@payapay/kernel';
import { TestMarket } from '@payapay/testing/market';
import { eventually } from '@payapay/testing/processes';
import { brokerKey, order, smallMarket, SUNDAY } from './small-market';

const [DESK, OTHER] = [brokerKey('K1'), brokerKey('K2')];
const BOT = { ...DESK, name: 'bot' };
const ARMED_AT = momentOf(`${SUNDAY} 10:40`);

let market: TestMarket;
let options: { log: MemoryLog; clock: 'real'; wallClock: () => number };
let now: number;

const arm = (seconds: number) => market.send({ type: 'CancelOnDisconnect', seconds }, BOT);
const disconnected = () =>
  market.events('OrderEnded').flatMap(({ order: id, why }) => (why === 'disconnected' ? id : []));
const sell = (id: string) => market.send(order(id, 'B', 'sell', 1, 990), OTHER);

/** On a real clock, the bot bids 990 and the desk 980, for one account. The bot's switch is armed for 10 seconds. */
beforeEach(async () => {
  now = ARMED_AT;
  options = { log: new MemoryLog(), clock: 'real', wallClock: () => now };
  market = await smallMarket({}, options);
  await market.sendAll([
    ...[DESK, BOT, OTHER].map((key, n) => ({ type: 'IssueKey', ...key, hash: `${n}`.repeat(64) })),
    ...['K1', 'K2'].map((broker) => ({ type: 'PostCollateral', broker, amount: 1_000_000_000 })),
  ]);
  await market.send(order('bot', 'A', 'buy', 5, 990, { validity: 'gtc' }), BOT);
  await market.send(order('desk', 'A', 'buy', 5, 980, { validity: 'gtc' }), DESK);
  await arm(10);
});
afterEach(() => market.stop());

it("T14: heartbeats log nothing, and when they stop only that key's orders go, before the next command", async () => {
  const entries = market.log.entries.length;
  for (const seconds of [9, 18, 27]) {
    now = ARMED_AT + seconds * SECOND;
    expect(market.sequencer.heartbeat(BOT)).toMatchObject({ at: now + 10 * SECOND });
  }
  expect([market.sequencer.heartbeat(DESK), market.host.head.number]).toEqual([undefined, entries]);
  now = ARMED_AT + 37 * SECOND - 1;
  await sell('in-time');
  expect(disconnected()).toEqual([]);
  now += 1;
  expect(market.sequencer.heartbeat(BOT)).toBeUndefined();
  expect(await sell('late')).toMatchObject({ accepted: true, filled: '0' });
  expect(disconnected()).toEqual(['bot@K1']);
});

it('T14: it trips by itself, at its deadline, though its key has been revoked', async () => {
  await market.send({ type: 'RevokeKey', name: BOT.name });
  now += 15 * SECOND;
  await eventually(() => expect(disconnected()).toEqual(['bot@K1']));
  expect(market.host.head.at).toBe(ARMED_AT + 10 * SECOND);
});

it('T14: an order that still waits as the switch trips is not placed, but a request that arms it again is taken', async () => {
  const waiting = market.send(order('waiting', 'A', 'buy', 1, 990), BOT);
  const armedAgain = market.sendAll(
    [{ type: 'CancelOnDisconnect', seconds: 10 }, order('new', 'A', 'buy', 1, 970)],
    BOT,
  );
  now += 15 * SECOND;
  await expect(waiting).rejects.toThrow('switch tripped');
  expect(await armedAgain).toMatchObject([{ accepted: true }, { status: 'open' }]);
  expect(await sell('late')).toMatchObject({ filled: '0' });
});

it('T14: 0 seconds turn it off', async () => {
  await arm(0);
  now += 15 * SECOND;
  await sell('late');
  expect([disconnected(), market.sequencer.heartbeat(BOT)]).toEqual([[], undefined]);
});

it('T14: a restart forgets heartbeats, so the orders go before anyone can trade with them', async () => {
  now += 9 * SECOND;
  market.sequencer.heartbeat(BOT);
  await market.stop();
  now += 2 * SECOND;
  market = await TestMarket.start(options);
  expect(await sell('first')).toMatchObject({ filled: '0' });
  expect(disconnected()).toEqual(['bot@K1']);
});

it('T14: a held clock takes no heartbeat, and its release trips the switch before the next command', async () => {
  await market.stop();
  market = await TestMarket.start({ ...options, held: true });
  now += 2 * MINUTE;
  expect(() => market.sequencer.heartbeat(BOT)).toThrow(Unavailable);
  expect(disconnected()).toEqual([]);
  await market.send({ type: 'ReleaseClock' });
  expect(await sell('first')).toMatchObject({ filled: '0' });
  expect(disconnected()).toEqual(['bot@K1']);
});
