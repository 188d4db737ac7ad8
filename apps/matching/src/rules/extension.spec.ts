import {
  alarmSet,
  buy,
  expired,
  inSession,
  limitsSet,
  phaseChanged,
  sell,
  symbol,
  traded,
} from '@payapay/testing/trading';

const extend = { type: 'ExtendSession', symbol };
const refusal = (reason) => [{ type: 'Refused', reason, rule: 'T12' }];

/** A's buy is a queue at the upper limit. */
const queued = () => inSession(buy('a1', 3n, 1_050n), buy('b1', 1n, 990n, { validity: 'session' }));

it('T12: a session with a queue can be extended, once, in its last 30 minutes', () => {
  const market = queued();
  expect(market.at('14:29:59').when(extend)).toMatchObject(refusal('wrongPhase'));
  expect(market.at('14:30').when(extend)).toEqual([{ type: 'SessionExtended', symbol, queued: ['buy'] }]);
  expect(market.when(extend)).toMatchObject(refusal('duplicate'));
});

it('T12: a bid one tick under the limit is no queue', () => {
  expect(
    inSession(buy('a1', 3n, 1_040n))
      .at('14:30')
      .when(extend),
  ).toMatchObject(refusal('notAllowed'));
});

it('T12: the band grows by half at the close, and day orders trade on in a second session', () => {
  const market = queued().at('14:30').after(extend);
  // 7.5% either side of 1,000, rounded inward to the tick.
  expect(market.whenClockReaches('15:00')).toEqual([
    phaseChanged('closed'),
    { type: 'SessionClosed', symbol, bid: 1_050n, halted: false },
    expired('b1', 'validity', 1n),
    limitsSet(930n, 1_070n),
    alarmSet('15:30'),
    alarmSet('16:00'),
  ]);
  expect(market.whenClockReaches('15:30')).toEqual([phaseChanged('call', '15:35'), alarmSet('15:35')]);
  expect(market.after(buy('c1', 1n, 1_070n), sell('d1', 1n, 1_070n)).whenClockReaches('15:35')).toEqual([
    traded(1, ['c1', 'd1'], 1n, 1_070n, 'extension'),
    phaseChanged('continuous'),
  ]);
  expect(market.whenClockReaches('16:00')).toEqual([
    phaseChanged('closed'),
    { type: 'ExtensionEnded', symbol },
    expired('a1', 'validity', 3n),
    limitsSet(950n, 1_050n),
  ]);
});
