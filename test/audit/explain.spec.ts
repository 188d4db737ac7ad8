import { explain, type Explanation, explanationText, type Operation, type Question, slipsIn } from '@payapay/audit';
import type { Caller } from '@payapay/messages';
import { Scratch } from '@payapay/testing/contracts';
import { TestMarket } from '@payapay/testing/market';
import { folderWith, forged, payapay, smallMarket } from './support';

const [FIRST, SECOND] = ['1402/01/20', '1402/01/21'];
const CALL: Question = { figure: 'call', account: 'A', date: SECOND };
const scratch = new Scratch();
let market: TestMarket;

const nodesOf = (tree: Explanation): Explanation[] => [tree, ...tree.parts.flatMap(nodesOf)];
const worked = (tree: Explanation, key: string) =>
  nodesOf(tree).filter((node) => node.key === key && node.operation !== 'above');
const valuesOf = (tree: Explanation, ...keys: string[]) =>
  keys.map((key) =>
    worked(tree, key)
      .map(({ value }) => value)
      .join(),
  );

beforeAll(async () => void (market = await TestMarket.run(smallMarket())));
afterAll(() => scratch.remove());

describe('the checker', () => {
  const node = (operation: Operation, value: string, parts: string[] = []): Explanation => ({
    ...{ key: 'step', label: '', operation, value },
    parts: parts.map((part) => node('given', part)),
  });

  it.each([
    ['sum', '-0.75', '0.25 -1'],
    ['difference', '9007199254740993', '9007199254740994 1'],
    ['product', '7.5', '30000 0.00025'],
    ['negative', '-4', '4'],
    ['larger', '0.5', '0.45 0.5 -3'],
    ['smaller', '-3', '0.45 -3'],
    ['nearest', '4', '7 2'],
    ['nearestHalfDown', '3', '7 2'],
    ['down', '3', '3.99'],
    ['up', '3', '0.21 0.1'],
    ['nearest', '-3', '-7 2'],
    ['nearestHalfDown', '-4', '-7 2'],
    ['down', '-4', '-3.01'],
    ['up', '0', '-0.5'],
    ['product', '0.00000001', '0.0001 0.0001'],
    ['product', `${'9'.repeat(39)}8${'0'.repeat(39)}1`, `${'9'.repeat(40)} ${'9'.repeat(40)}`],
    ['down', '0', `${'9'.repeat(40)} 1${'0'.repeat(40)}`],
    ['up', '2', `1${'0'.repeat(40)} ${'9'.repeat(40)}`],
    ['ifBelow', '301', '699 700 301'],
    ['ifBelow', '0', '700 700 300'],
    ['grown', '2718', '1000 0.5 730 365'],
  ] as const)('knows that %s gives %s from %s, and nothing else', (operation, value, parts) => {
    expect(slipsIn(node(operation, value, parts.split(' ')))).toEqual([]);
    expect(slipsIn(node(operation, '11', parts.split(' ')))).toMatchObject([{ value: '11', partsGive: value }]);
  });

  it('finds a wrong value in any worked node of a real tree', async () => {
    const { tree } = await explain(market.log, CALL);
    for (const each of nodesOf(tree).filter(({ operation }) => operation !== 'given')) {
      const { value } = each;
      each.value = '123456';
      expect(slipsIn(tree)).toContainEqual(expect.objectContaining({ key: each.key, value: '123456' }));
      each.value = value;
    }
  });
});

it('M3: takes a call down to the trades, the prices, the terms and the commands', async () => {
  const { tree } = await explain(market.log, CALL);
  expect(tree).toMatchObject({ value: '1933', rule: { id: 'M3', articles: ['IME 31'] } });
  expect(valuesOf(tree, 'balance.opening', 'variation.carried', 'variation.sold', 'fees.trade', 'balance')).toEqual([
    '4973',
    '-440',
    '50',
    '6',
    '1067',
  ]);
  expect(valuesOf(tree, 'position', 'margin', 'required', 'minimum')).toEqual(['3', '1000', '3000', '2100']);
  expect(worked(tree, 'price.committee')[0].evidence?.cause).toMatchObject({
    type: 'SetSettlementPrice',
    by: 'operator',
    line: 19,
    reason: 'Minute 7',
  });
  expect(worked(tree, 'variation.sold')[0]).toMatchObject({
    about: { trade: 'GB-3', order: 'a3' },
    evidence: { cause: { line: 16 } },
  });
});

it('P1: takes a price down to its trades, as text', async () => {
  const text = explanationText(await explain(market.log, { figure: 'price', symbol: 'GB', date: FIRST }));
  expect(text).toContain('Average of the whole day: 1,010 = nearest(4,040 ÷ 4)  · P1 (IME 36)');
  expect(text).toContain('Trade GB-1: 3,000 = 1,000 [price] × 3 [contracts]');
});

it('exits 1 where a recorded figure is not what its parts give, and 2 for what the log lacks', async () => {
  const changed = forged(market.log, (text) => text.replace('"amount":"1933"', '"amount":"933"'));
  const data = await folderWith(scratch.path(), changed.entries);
  const ask = (...words: string[]) => payapay('audit', 'explain', '--data', data, '--figure', 'call', ...words);
  expect(await ask('--account', 'A', '--date', SECOND)).toMatchObject({
    status: 1,
    err: expect.stringMatching(/is 933 in entry \d+, but its parts give 1933/),
  });
  expect(JSON.parse((await ask('--account', 'كيان', '--date', '۱۴۰۲/۱/۲۱', '--json')).out)).toMatchObject({
    account: 'کیان',
    tree: { value: '0' },
    slips: [],
  });
  expect(await ask('--account', 'A', '--date', '1402/01/25')).toMatchObject({
    status: 2,
    err: expect.stringContaining(`the one before is that of ${SECOND}`),
  });
  expect(await ask('--symbol', 'GB', '--date', FIRST)).toMatchObject({
    status: 2,
    err: expect.stringContaining('needs --account'),
  });
});

it("shows a broker its own orders and keys, and nothing of another's or of the operator's", async () => {
  const keys: Record<string, Caller> = {
    K1: { name: 'own-desk', role: 'broker', broker: 'K1' },
    K2: { name: 'rival-desk', role: 'broker', broker: 'K2' },
  };
  const live = await TestMarket.start();
  for (const [index, key] of Object.values(keys).entries())
    await live.send({ type: 'IssueKey', ...key, hash: `${index}`.repeat(64) });
  for (const command of smallMarket() as { type: string; account?: string }[]) {
    await live.send(command, command.type === 'PlaceOrder' ? keys[command.account === 'A' ? 'K1' : 'K2'] : undefined);
  }
  await live.endDay();
  const questions: Question[] = [FIRST, SECOND].flatMap((date) => [
    { ...CALL, date },
    { figure: 'price', symbol: 'GB', date },
  ]);
  const seenBy = async (broker?: string) =>
    JSON.stringify(await Promise.all(questions.map((question) => explain(live.log, question, broker))));
  const secrets = ['"B"', '@K', '"by":"operator"', 'Minute 7'];
  const [all, own] = [await seenBy(), await seenBy('K1')];
  expect(secrets.filter((secret) => all.includes(secret))).toEqual(secrets);
  expect([...secrets, 'rival-desk', 'کیان', 'K2'].filter((secret) => own.includes(secret))).toEqual([]);
  expect(own).toContain('"order":"a3"');
  expect(own).toContain('"by":"own-desk"');
  await expect(explain(live.log, CALL, 'K2')).rejects.toThrow('There was no account A');
});
