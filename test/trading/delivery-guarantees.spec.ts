import {
  account,
  listing,
  MONDAY,
  moveTo,
  open,
  order,
  product,
  refusedAs,
  smallMarket,
  SUNDAY,
  trade,
} from '../corrections/market';

/** G pays in 6,010 and buys 2 of F0 and 1 of E0 on their last day. Margins of 2,010 and a guarantee of 4,000 take it all. */
async function guaranteed() {
  const market = await smallMarket({ delivery: { guarantee: '0.2', guaranteeSetAside: true } });
  await market.sendAll([
    listing({ symbol: 'F0', lastDay: SUNDAY }),
    product({ product: 'E', size: 1, margin: { method: 'fixed', amount: 10 }, delivery: { settleDay: 0 } }),
    listing({ symbol: 'E0', product: 'E', lastDay: SUNDAY }),
    { type: 'DepositAsset', account: 'B', asset: 'X', units: 1 },
  ]);
  await open(market, 'G', 'K1', 6010);
  await moveTo(market, '11:00');
  await trade(market, 'G', 'B', 2, 1000, 'F0');
  await trade(market, 'G', 'B', 1, 1000, 'E0');
  const notices = [
    ['G', 'F0'],
    ['G', 'E0'],
    ['B', 'E0'],
  ];
  await market.sendAll(notices.map(([id, symbol]) => ({ type: 'GiveDeliveryNotice', account: id, symbol })));
  return market;
}

it('D2, NRG 43: money that is set aside pays for no other delivery, backs no order, and is free once its own is over', async () => {
  const market = await guaranteed();
  await moveTo(market, `${MONDAY} 11:00`);
  expect(market.events('GuaranteeSetAside')).toMatchObject([{ account: 'G', contracts: 2n, amount: 4000n, units: 0n }]);
  // It had 10 beside the guarantee and the margin, of the 1,000 that E0 cost. The penalty of 10 took those.
  expect(market.events('Settled')).toContainEqual(
    expect.objectContaining({ account: 'G', symbol: 'E0', defaulted: 1n }),
  );
  expect(account(market, 'G')).toMatchObject({ balance: 6000n, exposure: 6000n, required: 2000n, status: 'ok' });
  expect(market.ask('margin', 'whatIf', { account: 'G' }).exposure).toMatchObject({ guarantee: 4000n, total: 6000n });
  expect(await market.send(order('early', 'G', 'buy'))).toEqual(refusedAs('insufficientFunds'));
  await moveTo(market, `${MONDAY} 12:01`);
  expect(await market.send(order('late', 'G', 'buy'))).toMatchObject({ accepted: true });
});
