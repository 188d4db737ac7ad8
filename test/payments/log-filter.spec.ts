import { work } from '../../apps/gateway/src/http/log/log-items-job';
import { moveTo, order, smallMarket } from '../gateway/small-market';

it("the log's filter by account finds the commands that touched it without naming it", async () => {
  const market = await smallMarket();
  await moveTo(market, '10:30');
  const before = market.log.entries.length;
  const reason = 'A mistake';
  const replies = await market.sendAll([
    order('b', 'A', 'buy'),
    order('s', 'B', 'sell'),
    { type: 'BustTrade', trade: 'F1-1', reason },
    { type: 'Deposit', account: 'A', amount: 5, reference: 'R' },
    { type: 'ReverseEntry', reference: 'R', reason },
  ]);
  expect(replies.filter(({ accepted }) => !accepted)).toEqual([]);
  const commandsOf = (account: string) => {
    const job = { entries: market.log.entries.slice(before), restOfRound: [], filters: { account }, limit: 100 };
    const events = JSON.parse(work(job)).items.flatMap((item) => item.events);
    return events.filter(({ outcome }) => outcome).map(({ event }) => event.type);
  };
  expect(commandsOf('A')).toEqual(['PlaceOrder', 'BustTrade', 'Deposit', 'ReverseEntry']);
  expect(commandsOf('B')).toEqual(['PlaceOrder', 'BustTrade']);
});
