import { MemoryLog } from '@payapay/adapters/memory';
import { TestMarket } from '@payapay/testing/market';
import { newReports } from '../reports/worked-day';

const TODAY = '1402/01/20';

it("today's side of the proof has the money that has moved since the last day end", async () => {
  const log = new MemoryLog();
  const reports = newReports(log);
  const market = await TestMarket.start({ log, followers: [reports] });
  await market.play([
    { at: `${TODAY} 09:00`, type: 'RegisterBroker', broker: 'K1' },
    { at: `${TODAY} 09:00`, type: 'OpenAccount', account: 'A', broker: 'K1' },
    { at: `${TODAY} 09:00`, type: 'Deposit', account: 'A', amount: 700 },
  ]);
  expect(reports.answer('clientMoney', { date: TODAY })).toMatchObject({ clients: '700', bank: '700' });
  await market.play([{ at: `${TODAY} 09:30`, type: 'Withdraw', account: 'A', amount: 200 }]);
  expect(reports.answer('bankRecords', { from: TODAY, to: TODAY }).books).toMatchObject({ clients: '500' });
  await reports.close();
});
