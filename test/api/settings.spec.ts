import type { ServedMarket } from '@payapay/testing/api';
import { product, servedMarket } from './market';

let market: ServedMarket;
beforeAll(async () => (market = await servedMarket()));
afterAll(() => market.stop());

it('gives the terms of the guarantee once there are any, with those that a change left alone', async () => {
  expect((await market.get('/v1/settings')).body).not.toHaveProperty('guarantee');
  await market.send({ type: 'ConfigureGuarantee', minimum: 500, reason: 'Policy' });
  await market.send({ type: 'ConfigureGuarantee', share: '0.5', reason: 'Policy' });
  expect((await market.get('/v1/settings', 'K1')).body.guarantee).toEqual({
    ...{ minimum: '500', share: '0.5' },
    ...{ cashShare: '0', deadline: '12:00', assessments: '1' },
  });
});

it('gives the limit on withdrawals while there is one', async () => {
  await market.send({ type: 'LimitWithdrawals', amount: 0, reason: 'A run' });
  expect((await market.get('/v1/settings')).body.withdrawalLimit).toBe('0');
  await market.send({ type: 'LiftMeasure', measure: 'LimitWithdrawals', reason: 'Calm' });
  expect((await market.get('/v1/settings')).body).not.toHaveProperty('withdrawalLimit');
});

it('gives a broker its own quotas, set or by default, and no other’s', async () => {
  await market.send({ type: 'SetQuotas', broker: 'K1', mostAccounts: 7 });
  const { quotas } = (await market.get('/v1/settings?broker=K1')).body;
  expect(quotas).toMatchObject({ mostAccounts: 7, mostObjections: 1000 });
  expect((await market.get('/v1/settings', 'K1')).body.quotas).toEqual(quotas);
  expect((await market.get('/v1/settings', 'K2')).body.quotas).toMatchObject({ mostAccounts: 100_000 });
  expect((await market.get('/v1/settings?broker=K1', 'K2')).status).toBe(404);
});

it('gives each asset’s last spot price, a page at a time', async () => {
  const priced = (asset: string, price: number) => ({ type: 'RecordAssetPrice', asset, price });
  await market.send([product({ product: 'G', asset: 'W' }), priced('X', 900), priced('W', 5), priced('X', 950)]);
  const { items, next } = (await market.get('/v1/asset-prices?limit=1', 'K1')).body;
  expect(items).toEqual([{ asset: 'W', price: '5' }]);
  for (const query of [`cursor=${String(next)}`, 'asset=X'])
    expect((await market.get(`/v1/asset-prices?${query}`)).body.items).toEqual([{ asset: 'X', price: '950' }]);
});
