import { buy, expired, inSession, phaseChanged, symbol, TODAY, Trading } from '@payapay/testing/trading';

const closed = (bid) => ({ type: 'SessionClosed', symbol, bid, halted: false });

it('T1, IME 19: each phase begins at its first instant', () => {
  const times = { preOpen: '09:30', open: '10:00', closing: '14:30', closingCall: '14:45', close: '15:00' };
  const market = new Trading({ sessions: [{ days: ['sun'], ...times }] });
  expect(market.whenClockReaches('09:29:59')).toEqual([]);
  expect(market.whenClockReaches('09:30')).toEqual([phaseChanged('call', '10:00')]);
  expect(market.whenClockReaches('10:00')).toEqual([phaseChanged('continuous')]);
  expect(market.whenClockReaches('14:30')).toEqual([phaseChanged('closing')]);
  expect(market.whenClockReaches('14:45')).toEqual([phaseChanged('call', '15:00')]);
  expect(market.whenClockReaches('15:00')).toEqual([phaseChanged('closed'), closed()]);
});

it('T4, IME 15: the close takes the quotes, and then ends all but gtc orders and gtd orders for a later day', () => {
  const market = inSession(
    buy('a1', 1n, 990n),
    buy('b1', 2n, 980n, { validity: 'session' }),
    buy('c1', 3n, 980n, { validity: 'gtc' }),
    buy('d1', 4n, 980n, { validity: 'gtd', until: TODAY }),
    buy('e1', 5n, 980n, { validity: 'gtd', until: '1402/01/21' }),
  );
  expect(market.whenClockReaches('15:00')).toEqual([
    phaseChanged('closed'),
    closed(990n),
    expired('a1', 'validity', 1n),
    expired('b1', 'validity', 2n),
    expired('d1', 'validity', 4n),
  ]);
});

it("T4: no order outlives its contract's last day", () => {
  const market = new Trading({}, { lastDay: TODAY }).afterClockReached('10:00');
  market.after(buy('a1', 1n, 990n, { validity: 'gtc' }));
  expect(market.whenClockReaches('15:00')).toEqual([
    phaseChanged('closed'),
    closed(990n),
    expired('a1', 'lastDay', 1n),
  ]);
});
