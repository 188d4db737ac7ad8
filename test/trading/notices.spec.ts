import { TestMarket, scenarioIn, submissionsOf } from '@payapay/testing/market';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { moveTo, smallMarket, trade } from '../corrections/market';

it('shows a notice on its account and its expiry, with those who have given none, and a broker only its own', async () => {
  const market = await smallMarket();
  await moveTo(market, '10:30');
  await trade(market, 'A', 'B', 3, 1000);
  await market.send({ type: 'GiveDeliveryNotice', account: 'A', symbol: 'F1', quantity: 2 });
  const notices = (question: object) => market.ask('delivery', 'notices', question).items;
  const given = { account: 'A', kind: 'delivery', position: 3n, status: 'given', quantity: 2n, settlement: 'physical' };
  const none = { account: 'B', position: -3n, status: 'none' };
  expect(notices({ symbol: 'F1' })).toMatchObject([given, none]);
  expect(notices({ account: 'A' })).toMatchObject([given]);
  expect(notices({ symbol: 'F1', status: 'none' })).toMatchObject([none]);
  expect(notices({ symbol: 'F1', broker: 'K2' })).toMatchObject([none]);
});

it("shows a holder's request to exercise once it is made, and never lists a writer", async () => {
  const folder = join(__dirname, '../scenarios/options');
  const scenarios = readdirSync(folder)
    .filter((file) => file.endsWith('.jsonl'))
    .map((file) => scenarioIn(join(folder, file)));
  const lines = scenarios.find((text) => text.includes('ExerciseOption')).split('\n');
  const asking = lines.findIndex((line) => line.includes('ExerciseOption'));
  const { account, symbol, quantity } = submissionsOf(lines[asking])[0].command;
  const market = await TestMarket.start();
  const notices = (question = {}) => market.ask('delivery', 'notices', { symbol, ...question }).items;
  await market.play(lines.slice(0, asking).join('\n'));
  expect(notices({ account })).toMatchObject([{ kind: 'exercise', status: 'none' }]);
  await market.play(lines[asking]);
  expect(notices({ account })).toMatchObject([{ kind: 'exercise', status: 'given', quantity }]);
  expect(notices().filter(({ position }) => position < 0n)).toEqual([]);
});
