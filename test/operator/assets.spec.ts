import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MemoryIndex } from '@payapay/adapters/memory';
import { TableWriter } from '@payapay/apps/reports';
import { momentOn } from '@payapay/kernel';
import { TestMarket } from '@payapay/testing/market';
import { describeRun } from '../../apps/payapay/src/run/summary';
import { accepted, brokerKey, MONDAY, moveTo, product, refusedAs, smallMarket, SUNDAY } from '../corrections/market';

const MISSPELT = [
  { type: 'DepositAsset', account: 'A', asset: 'GLOD', units: 5 },
  { type: 'RecordAssetPrice', asset: 'GLOD', price: 1000 },
  { type: 'RecordWarehouseReceipt', account: 'A', asset: 'GLOD', receipt: 'R', units: 5, warehouse: 'W' },
  { type: 'AnnounceCorporateAction', asset: 'GLOD', exDate: MONDAY, dividend: 10 },
];

it('a live market refuses an asset that nothing defines, in every command that names one', async () => {
  const market = await smallMarket({ asset: 'GOLD' }, { clock: 'real', wallClock: () => momentOn(SUNDAY, '08:00') });
  const refusal = expect.objectContaining({ accepted: false, message: expect.stringContaining('the asset GLOD') });
  expect(await market.sendAll(MISSPELT)).toEqual(MISSPELT.map(() => refusal));
  expect(await market.sendAll(MISSPELT.map((each) => ({ ...each, asset: 'GOLD' })))).toEqual(
    MISSPELT.map(() => accepted),
  );
  await market.stop();
});

it('a simulated market takes it as a scenario must, and warns each time', async () => {
  const market = await smallMarket({ asset: 'GOLD' });
  expect(await market.sendAll(MISSPELT)).toMatchObject(MISSPELT.map(() => ({ warnings: [{ kind: 'unknownAsset' }] })));
});

it("a run's summary gives each warning once, with its line", async () => {
  const at = `${SUNDAY} 08:00`;
  const market = await TestMarket.run(
    [product({ asset: 'GOLD' }), MISSPELT[1], MISSPELT[1]].map((each) => ({ at, ...each })),
  );
  const folder = mkdtempSync(join(tmpdir(), 'payapay-'));
  const writer = new TableWriter(folder);
  writer.follow(market.entries);
  const text = describeRun(await writer.close(), folder);
  rmSync(folder, { recursive: true });
  expect(text).toContain('Warnings\n  line 2: No product and no kind of collateral names the asset GLOD\n\n');
});

it.each([
  ['GLOD', ['similarAsset']],
  ['gold', ['similarAsset']],
  ['GOOLD', ['similarAsset']],
  ['GOLD', []],
  ['GOLD2', []],
  ['SILVER', []],
])('beside GOLD, a product on %s gets the warnings %j', async (asset, kinds) => {
  const { warnings = [] } = await (await smallMarket({ asset: 'GOLD' })).send(product({ product: 'G', asset }));
  expect(warnings.map(({ kind }) => kind)).toEqual(kinds);
});

it('units move once under a reference, in any spelling and after a restart, and no broker learns of another’s', async () => {
  const index = new MemoryIndex();
  const before = await smallMarket({}, { index });
  const move = (type, account, reference) => ({ type, account, asset: 'X', units: 5, reference });
  await before.sendAll([
    move('DepositAsset', 'A', 'W1'),
    move('DepositAsset', 'A', 'W2'),
    move('DepositAsset', 'B', 'W3'),
  ]);
  await moveTo(before, '18:00');
  await before.stop();

  const market = await TestMarket.start({ log: before.log, index });
  expect(await market.send(move('DepositAsset', 'B', 'W۱'))).toEqual(refusedAs('duplicate'));
  const withdrawal = move('WithdrawAsset', 'A', 'W3');
  expect(await market.sendAll([withdrawal, withdrawal], brokerKey('K1'))).toEqual([accepted, refusedAs('duplicate')]);
  expect(await market.send(move('WithdrawAsset', 'B', 'W3'), brokerKey('K2'))).toEqual(accepted);
});
