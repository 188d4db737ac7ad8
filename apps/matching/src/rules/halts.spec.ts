import {
  alarmSet,
  buy,
  inCall,
  inSession,
  phaseChanged,
  sell,
  symbol,
  todayAt,
  traded,
} from '@payapay/testing/trading';

const halt = { type: 'Halt', symbol };
const resume = { type: 'Resume', symbol };

it('T11, IME 22: a halt of an asset halts its contracts, and a second halt does nothing', () => {
  const market = inSession();
  expect(market.when({ type: 'Halt', asset: 'X' })).toEqual([{ type: 'Halted', symbol }]);
  expect(market.when(halt)).toEqual([]);
});

it('T11: no auction runs in a halt; a resumption collects orders for 15 minutes, and reopens by one', () => {
  const market = inCall(buy('a1', 1n, 1_000n), sell('b1', 1n, 1_000n), halt);
  expect(market.whenClockReaches('10:00')).toEqual([phaseChanged('continuous')]);
  expect(market.at('11:00').when(resume)).toEqual([
    { type: 'Resumed', symbol, auctionAt: todayAt('11:15') },
    phaseChanged('call', '11:15'),
    alarmSet('11:15'),
  ]);
  expect(market.whenClockReaches('11:15')).toEqual([
    traded(1, ['a1', 'b1'], 1n, 1_000n, 'auction'),
    phaseChanged('continuous'),
  ]);
});

it('T11: the reopening auction is no later than the close', () => {
  expect(inSession(halt).at('14:50').when(resume)).toEqual([
    { type: 'Resumed', symbol, auctionAt: todayAt('15:00') },
    phaseChanged('call', '15:00'),
  ]);
});

it('T11: a contract that is halted in its own right stays so when the market resumes', () => {
  const market = inSession(halt, { type: 'Halt', market: true });
  expect(market.when({ type: 'Resume', market: true })).toEqual([{ type: 'MarketResumed' }]);
});
