import { accepted, MONDAY, moveTo, order, product, refusedAs, smallMarket, trade } from '../corrections/market';

it('R3, IME 16: a rise of prices past a ceiling bars only what adds to it, and an amendment keeps the other ceilings', async () => {
  const market = await smallMarket({ limits: { ceilings: { natural: 30_000, broker: 90_000 } } });
  await moveTo(market, '11:00');
  await trade(market, 'A', 'B', 3, 1040);
  await market.send({
    type: 'AmendProduct',
    product: 'F',
    from: MONDAY,
    limits: { ceilings: { broker: 80_000 } },
    reason: 'A decision',
  });
  await moveTo(market, `${MONDAY} 11:00`);
  expect(await market.send(order('more', 'A', 'buy'))).toMatchObject({
    reason: 'positionLimit',
    message: expect.stringContaining("The client's ceiling in F is 30,000 rials"),
  });
  expect(await market.send(order('turn', 'A', 'sell', 6, 1050))).toEqual(accepted);
});

it('R3: options take no ceiling in rials', async () => {
  const market = await smallMarket();
  const margin = { method: 'option', rate: '0.2', strikeRate: '0.1', bracket: 10 };
  const [options, limits] = [{ product: 'O', rulebook: 'ime-options', margin }, { ceilings: { broker: 1 } }];
  expect(await market.send(product({ ...options, limits }))).toEqual(refusedAs('notAllowed'));
  await market.send(product(options));
  const amendment = { type: 'AmendProduct', product: 'O', from: MONDAY, limits, reason: 'A decision' };
  expect(await market.send(amendment)).toEqual(refusedAs('notAllowed'));
});
