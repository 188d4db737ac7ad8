import { readFileSync, writeFileSync } from 'node:fs';
import { MemoryBus } from '@payapay/adapters/memory';
import { LostMessages } from '@payapay/runtime';
import { payapay, ServedMarket } from '@payapay/testing/api';
import { Scratch } from '@payapay/testing/contracts';
import { topicSchema } from '@payapay/topics';
import Ajv from 'ajv';
import { ResultPublisher } from '../../apps/risk/src/publisher';
import { product } from '../gateway/small-market';
import { at, FALL, MONDAY, SUNDAY, TUESDAY, UNTIL_MONDAY } from './market';

const scratch = new Scratch();
let market: ServedMarket;

function fileOf(name: string, content: string) {
  const file = scratch.path(name);
  writeFileSync(file, content);
  return file;
}

beforeAll(async () => {
  market = await ServedMarket.start({ scenario: UNTIL_MONDAY });
});
afterAll(async () => {
  await market.stop();
  scratch.remove();
});

it("a broker's key gets its own losses alone, and cannot ask for another's", async () => {
  const { body, text } = await market.post('/v1/risk/what-if', [FALL], 'K2');
  expect(body.scenarios).toMatchObject([{ cover2: '11000', brokers: [{ broker: 'K2' }] }]);
  expect(text).not.toMatch(/K1|K3|capital/);
  expect((await market.post('/v1/risk/what-if?broker=K1', [FALL], 'K2')).status).toBe(404);
});

it('an asset that the market does not have is a 404 that names it', async () => {
  const { status, body } = await market.post('/v1/risk/what-if', [
    { name: 'typo', assets: { GLOD: { price: '-0.2' } } },
  ]);
  expect([status, body.detail]).toEqual([404, 'There is no asset GLOD']);
});

it('each day end is stressed by the scenarios that were imported before it, and the metrics tell of an excess', async () => {
  const file = fileOf('scenarios.csv', 'سناریو,دارایی,تغییر قیمت\nسقوط,X,-۰٫۳\n');
  const sent = await payapay(['import', 'scenarios', file, '--url', market.address], {
    PAYAPAY_KEY: market.keys.get('operator'),
  });
  expect([sent.status, sent.stderr]).toEqual([0, '']);
  await market.send(at(`${TUESDAY} 09:00`));

  const { messages, last } = (await market.get('/v1/risk/results', 'auditor')).body;
  expect([last, messages]).toMatchObject([
    2,
    [
      { seq: 1, date: SUNDAY, cover2: '0', exceeded: false },
      { seq: 2, date: MONDAY, worst: 'سقوط', cover2: '25500', exceeded: true, fundNeeded: '23050' },
    ],
  ]);
  const [{ seal }] = (await market.get('/v1/seals')).body.items;
  expect(messages[1]).toMatchObject({ entry: seal.number, hash: seal.hash });
  expect(new Ajv({ strict: false }).validate(topicSchema('risk'), messages[1])).toBe(true);
  const { text } = await market.get('/metrics');
  expect(text).toMatch(/^payapay_stress_exceeded\S* 1$/m);
  expect(text).toMatch(/^payapay_stress_cover2_rials\S* 25500$/m);
});

it("the excess stands among the operator's alerts, with its figures", async () => {
  expect((await market.get('/v1/alerts')).body.standing).toEqual([
    {
      kind: 'stressExceeded',
      at: expect.stringContaining(MONDAY),
      message: expect.stringMatching(/of 25,500 exceed the capital of 5,000 and the fund of 8,000; .* 23,050$/),
      messageFa: expect.stringContaining('آزمون بحران'),
    },
  ]);
});

it('the command line gives the same from a folder as from the running market, which starts from its snapshot', async () => {
  const [folder, live] = await Promise.all([
    payapay([
      'risk',
      'stress',
      '--data',
      market.folder,
      '--scenarios',
      fileOf('fall.json', JSON.stringify([{ ...FALL, name: '=fall' }])),
      '--csv',
    ]),
    payapay(['risk', 'stress', '--url', market.address], { PAYAPAY_KEY: market.keys.get('auditor') }),
  ]);
  expect(folder.stdout.split('\n')[1]).toMatch(/^\d+,'=fall,false,14500,25500,K1,20000,2000,3500,14500$/);
  expect(live.stdout).toContain('come to 25,500, which EXCEEDS the capital of 5,000 and the fund of 8,000');
  expect(live.stdout).toMatch(/23% +82% +X/);
});

it('a back-test reads a table as it is published, and writes a page that keeps text as text', async () => {
  const terms = product({ product: '<b>F', margin: { method: 'value', rate: '0.1', bracket: 10 } });
  const prices =
    'Open,Close,Gregorian Date,Persian Date\n1,130,2023/04/11,1402/01/22\n1,100,2023/04/10,1402/01/21\n1,100,2023/04/09,1402/01/20\n';
  const page = scratch.path('page.html');
  const { stdout } = await payapay([
    ...[
      'risk',
      'backtest',
      '--product',
      fileOf('product.json', JSON.stringify(terms)),
      '--prices',
      fileOf('prices.csv', prices),
    ],
    ...['--column', 'Close', '--horizon', '1', '--json', '--html', page],
  ]);
  expect(JSON.parse(stdout)).toMatchObject({
    observations: 2,
    long: { breaches: 0 },
    short: { breaches: 1, worst: '190' },
    rateNeeded: '0.29',
  });
  const html = readFileSync(page, 'utf8');
  expect(html.match(/class="breach"/g)).toHaveLength(1);
  expect(html).not.toMatch(/<b>|<script|src=|href=/);
});

describe('the topic', () => {
  let bus: MemoryBus;
  let publisher: ResultPublisher;
  beforeEach(() => void (publisher = new ResultPublisher((bus = new MemoryBus()), 'm')));

  const publish = (hashes: string) => publisher.publish([...hashes].map((hash) => ({ hash })));

  async function held() {
    const seen: string[] = [];
    await bus.subscribe('m.risk', 'start', (messages) => seen.push(...messages.map((text) => JSON.parse(text).hash)));
    await new Promise((resolve) => setImmediate(resolve));
    return seen.join('');
  }

  it('gets each result once, also from calls that overlap, and all again if its last is not of this log', async () => {
    await Promise.all(['a', 'a', 'abc', 'ad'].map(publish));
    expect(await held()).toBe('abcad');
  });

  it('gets all again if it has lost messages in the instant of a send', async () => {
    await bus.publish('m.risk', ['{"hash":"a"}']);
    jest.spyOn(bus, 'publish').mockImplementationOnce(async (topic) => {
      await bus.publish(topic, ['{"hash":"c"}']);
      throw new LostMessages(topic, 1);
    });
    await expect(publish('abc')).rejects.toThrow(LostMessages);
    await publish('abc');
    await publish('abcd');
    expect(await held()).toBe('acabcd');
  });
});
