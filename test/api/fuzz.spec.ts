import { COMMAND_TYPES } from '@payapay/messages';
import type { ServedMarket } from '@payapay/testing/api';
import { Dice } from '@payapay/testing/market';
import { filled, moveTo, readsWholeLog, routesOf, servedMarket } from './market';
import { sampleOf } from './samples';

const TEXTS = [
  '',
  ' ',
  'A',
  'F1',
  'K2',
  '__proto__',
  'constructor',
  'force:1',
  '1@K2',
  '۱۲',
  '-1',
  '0',
  '1e9',
  '0.5',
  '\0',
];
const LONG = [
  '9'.repeat(40),
  '9'.repeat(41),
  'ی'.repeat(64),
  '1402/12/30',
  '1300/01/01',
  '1499/12/29',
  '1402/01/20 25:00',
];
const VALUES = [
  ...TEXTS,
  ...LONG,
  '\ud800',
  null,
  true,
  0,
  1,
  -1,
  1.5,
  1e21,
  [],
  [[]],
  {},
  { type: 1 },
  { toString: 1 },
];

let market: ServedMarket;
beforeAll(async () => {
  market = await servedMarket();
  await market.send(moveTo('1402/01/21 10:30'));
});
afterAll(() => market.stop());

function mutated(dice: Dice, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || dice.chance(5)) return dice.pick(VALUES);
  const key = dice.pick([...Object.keys(value), 'reason', 'by', 'constructor']);
  return Object.assign(Array.isArray(value) ? [] : {}, value, { [key]: mutated(dice, value[key]) });
}

function someBody(dice: Dice): string {
  const command = () => {
    const sample = sampleOf(dice.pick(COMMAND_TYPES));
    return dice.chance(20) ? sample : mutated(dice, sample);
  };
  const json = JSON.stringify(dice.chance(20) ? [command(), command()] : command());
  const at = dice.between(0, json.length);
  return dice.chance(10) ? json.slice(0, at) + dice.pick(['', '"', '['.repeat(5000), '\\']) + json.slice(at + 1) : json;
}

it('no command, however mangled, is answered with a 5xx or stops the market', async () => {
  const [dice, outcomes] = [new Dice(1), new Set()];
  for (let round = 0; round < 600; round++) {
    const [path, body] = [dice.pick(['commands', 'commands', 'commands?dryRun=true', 'scenario']), someBody(dice)];
    const answer = await market.post(`/v1/${path}`, body, dice.chance(80) ? 'operator' : 'K1');
    if (answer.status >= 500) throw new Error(`${path} answered ${body} with ${answer.text}`);
    outcomes.add(answer.body.accepted ?? answer.status);
  }
  expect([...outcomes]).toEqual(expect.arrayContaining([true, false, 400, 403]));
  await market.send(moveTo('1402/01/23 10:30'));
  await market.restart();
  expect((await market.get('/ready', null)).status).toBe(200);
});

it('nor is any query of the live market', async () => {
  const dice = new Dice(2);
  const routes = (await routesOf(market)).filter(({ path }) => !readsWholeLog(path));
  const some = (usual: string) => (dice.chance(70) ? usual : dice.pick([...TEXTS, ...LONG]));
  for (let round = 0; round < 500; round++) {
    const { method, path, query } = dice.pick(routes);
    const names = {
      account: some('A'),
      broker: some('K1'),
      symbol: some('F1'),
      product: some('F'),
      topic: some('margin'),
    };
    const pairs = query
      .filter(() => dice.chance(35))
      .map((name) => [name, dice.pick([...TEXTS, ...LONG, '1', 'true'])]);
    const url = `${filled(path, names)}?${new URLSearchParams(pairs)}`;
    const answer = method === 'get' ? await market.get(url) : await market.post(url, JSON.stringify(dice.pick(VALUES)));
    expect([url, answer.status < 500 || answer.text]).toEqual([url, true]);
  }
});
