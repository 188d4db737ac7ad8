import { explain, type Explanation, type Question, slipsIn } from '@payapay/audit';
import type { TestMarket } from '@payapay/testing/market';
import { moveTo, order, smallMarket } from '../gateway/small-market';

const [SUNDAY, MONDAY, TUESDAY, WEDNESDAY] = ['20', '21', '22', '23'].map((day) => `1402/01/${day}`);
let market: TestMarket;

const nodesOf = (tree: Explanation): Explanation[] => [tree, ...tree.parts.flatMap(nodesOf)];
const treeOf = async (question: Question, broker?: string) => (await explain(market.log, question, broker)).tree;
const nodeIn = async (key: string, question: Question, broker?: string) =>
  nodesOf(await treeOf(question, broker)).find((node) => node.key === key);
const positionOn = (date: string): Question => ({ figure: 'position', account: 'A', symbol: 'F1', date });

/** A buys 3 on Sunday and 2 on Monday, does nothing on Tuesday, and is moved to K2 on Wednesday. */
beforeAll(async () => {
  market = await smallMarket();
  for (const [date, quantity] of [
    [SUNDAY, 3],
    [MONDAY, 2],
  ] as const) {
    await moveTo(market, `${date} 10:30`);
    await market.sendAll([order(`a${quantity}`, 'A', 'buy', quantity), order(`b${quantity}`, 'B', 'sell', quantity)]);
  }
  for (const [date, price] of [
    [TUESDAY, 1010],
    [WEDNESDAY, 1020],
  ] as const) {
    await moveTo(market, `${date} 10:30`);
    await market.sendAll([{ type: 'SetSettlementPrice', symbol: 'F1', price }]);
  }
  await market.sendAll([{ type: 'MoveAccount', account: 'A', toBroker: 'K2', reason: 'It asked' }]);
  await market.endDay();
});

it('leads from a requirement and a variation to the last day on which the carried position changed', async () => {
  const required = await nodeIn('position.opening', { figure: 'required', account: 'A', date: WEDNESDAY });
  const carried = await nodeIn('variation.carried', { figure: 'variation', account: 'A', date: WEDNESDAY });
  for (const node of [required, carried.parts[0]]) expect(node).toMatchObject({ value: '5', more: positionOn(MONDAY) });
});

it('takes a position down to its trades, day by day', async () => {
  const monday = await treeOf(positionOn(MONDAY));
  expect(slipsIn(monday)).toEqual([]);
  expect(monday).toMatchObject({
    value: '5',
    parts: [
      { key: 'position.opening', value: '3', more: positionOn(SUNDAY) },
      { key: 'position.trade', value: '2', about: { order: 'a2' } },
    ],
  });
  expect((await treeOf(positionOn(SUNDAY))).parts).toMatchObject([{ key: 'position.trade', value: '3' }]);
});

it("F4: leads an account's new broker to none of its earlier days", async () => {
  for (const figure of ['required', 'variation'] as const) {
    const nodes = nodesOf(await treeOf({ figure, account: 'A', date: WEDNESDAY }, 'K2'));
    expect(nodes.filter(({ more }) => more?.figure === 'position')).toEqual([]);
  }
  await expect(treeOf(positionOn(MONDAY), 'K2')).rejects.toThrow('There was no account A');
});

it('names a contract that was never listed', () =>
  expect(treeOf({ ...positionOn(MONDAY), symbol: 'F9' } as Question)).rejects.toThrow('F9 had not been listed'));
