import { EventStoreLog } from '@payapay/adapters/eventstore';
import { ServedMarket } from '@payapay/testing/api';
import { Scratch } from '@payapay/testing/contracts';
import { EventStoreStandIn } from '@payapay/testing/eventstore';
import { TestMarket } from '@payapay/testing/market';
import { Meter } from '../../apps/gateway/src/http/access/meter';
import { inOwnProcess, READER_LIMITS, Readers } from '../../apps/gateway/src/http/audit/readers';
import { folderWith, smallMarket } from './support';

describe('a served market', () => {
  let market: ServedMarket;
  beforeAll(async () => {
    market = await ServedMarket.start({ scenario: smallMarket() });
    await market.send({ type: 'AdvanceClock', at: '1402/01/21 20:00' });
  });
  afterAll(() => market.stop());

  const CALL = '/v1/audit/explain?figure=call&date=1402/01/21&account=';

  it("explains a broker's own account, and treats another's as one that does not exist", async () => {
    const [own, other, none] = await Promise.all([
      market.get(`${CALL}A`, 'K1'),
      market.get(`${CALL}A`, 'K2'),
      market.get(`${CALL}Z`, 'K2'),
    ]);
    expect(own.body).toMatchObject({ tree: { key: 'call', value: '1933' }, slips: [] });
    expect(own.text).not.toContain('Minute 7');
    expect([other.status, other.text]).toEqual([404, none.text.replace('Z', 'A')]);
  });

  it('gives an auditor events, a past state, the seals and a verdict', async () => {
    const get = async (path: string) => (await market.get(`/v1/audit/${path}`, 'auditor')).body;
    const [events, state, seals, verdict] = await Promise.all(
      ['events?type=Traded&limit=2', 'state?at=1402/01/20&account=A', 'seals', `verify?seal=5:${'0'.repeat(64)}`].map(
        get,
      ),
    );
    expect(events).toMatchObject({
      items: [{ event: { trade: 'GB-1' } }, { event: { trade: 'GB-2' } }],
      next: expect.any(String),
    });
    expect(state).toMatchObject({ accounts: [{ balance: '4973' }] });
    expect(seals).toMatchObject({ items: [{ date: '1402/01/20' }, { date: '1402/01/21' }] });
    expect(verdict).toMatchObject({ sound: false, fault: { entry: 5, check: 'seal' } });
  });

  it('refuses a broker the rest, and names a missing parameter', async () => {
    for (const path of ['events', 'state?at=1402/01/20', 'seals', 'verify'])
      expect((await market.get(`/v1/audit/${path}`, 'K1')).status).toBe(403);
    expect((await market.get('/v1/audit/explain?figure=price&date=1402/01/21')).body).toMatchObject({
      status: 400,
      field: 'symbol',
    });
  });
});

it("reads a cluster's log, on the EventStoreDB stand-in", async () => {
  const scratch = new Scratch();
  const [standIn, { log, host }] = [await EventStoreStandIn.start(scratch.path()), await TestMarket.run(smallMarket())];
  try {
    const stream = new EventStoreLog({ url: standIn.url, market: 'tehran' });
    await stream.append(log.entries).finally(() => stream.close());
    const readers = new Readers(inOwnProcess({ eventstore: standIn.url, market: 'tehran' }));
    const verdict = await readers.ask({ kind: 'verify', seals: [] }, new AbortController(), new Meter(60_000));
    expect(JSON.parse(verdict.toString())).toMatchObject({ sound: true, last: { hash: host.head.hash } });
  } finally {
    standIn.goDown();
    scratch.remove();
  }
});

const ANSWER = Buffer.from('{}');

it('runs only so many audit queries at once, queues a few, and turns the rest away', async () => {
  const running: (() => void)[] = [];
  const readers = new Readers(() => new Promise((resolve) => running.push(() => resolve({ json: ANSWER }))));
  const ask = () => readers.ask({ kind: 'seals' }, new AbortController(), new Meter(60_000));
  const open = Array.from({ length: READER_LIMITS.open }, ask);
  await expect(ask()).rejects.toMatchObject({ kind: 'unavailable' });
  for (let left = open.length; left > 0; left--) {
    expect(running.length).toBe(Math.min(left, READER_LIMITS.running));
    running.shift()?.();
    await new Promise(setImmediate);
  }
  expect(await Promise.all(open)).toEqual(open.map(() => ANSWER));
});

it('ends a reading that passes its budget, and names the budget', async () => {
  const cutShort = { problem: 'unavailable', detail: 'The reading of the log was cut short' } as const;
  const readers = new Readers((_query, signal) => new Promise((resolve) => (signal.onabort = () => resolve(cutShort))));
  await expect(readers.ask({ kind: 'seals' }, new AbortController(), new Meter(20))).rejects.toThrow(
    'stopped at its budget of 0.02 seconds',
  );
});

it('names a damaged log as what is wrong, and not as something that will pass', async () => {
  const scratch = new Scratch();
  const { entries } = (await TestMarket.run(smallMarket())).log;
  const data = await folderWith(scratch.path(), entries.with(19, { ...entries[19], text: `${entries[19].text} ` }));
  const result = await inOwnProcess({ data })({ kind: 'seals' }, new AbortController().signal);
  scratch.remove();
  expect(result).toEqual({ problem: 'internal', field: 'log', detail: expect.stringContaining('entry 20') });
});
