import { buy, inSession, sell, symbol, traded, Trading } from '@payapay/testing/trading';

const sides = { symbol, buyer: 'X', seller: 'Y', quantity: 2n };
const register = (price: bigint, more = {}) => ({ type: 'RegisterTrade', venueTrade: 'v', ...sides, price, ...more });
const offBook = (number: number, price: bigint, kind) => ({ ...traded(number, ['', ''], 2n, price, kind), ...sides });
const refusal = (reason: string, rule: string) => [{ type: 'Refused', reason, rule }];
const bust = (trade: string) => ({ type: 'BustTrade', trade });
const objection = { type: 'ObjectToTrade', trade: 'F-2', account: 'X', complaint: 'not ours' };

/** After F-1, a trade of the book at 1,010. */
const afterOneTrade = () => inSession(sell('a1', 1n, 1_010n), buy('b1', 1n, 1_010n));

it("E1, E2: a registered trade has the next number, no orders, and the venue's id and time", () => {
  expect(afterOneTrade().when(register(1_234n, { tradedAt: '09:59:30' }))).toEqual([
    { ...offBook(2, 1_234n, 'external'), venueTrade: 'v', tradedAt: '09:59:30' },
  ]);
});

it('E2, T3: a contract takes no trade until its discovery has found a price, nor on a day when that has failed', () => {
  const undiscovered = () => new Trading({}, { basePrice: undefined }).afterClockReached('09:30');
  expect(undiscovered().afterClockReached('10:00').when(register(1_000n))).toMatchObject(refusal('wrongPhase', 'E2'));
  const found = undiscovered()
    .after(sell('a1', 1n, 1_010n), buy('b1', 1n, 1_010n))
    .afterClockReached('10:00');
  expect(found.when(register(1_000n))).toMatchObject([offBook(2, 1_000n, 'external')]);
});

it('E2, T3: in a product without a band no discovery is waited for', () => {
  const market = new Trading({ band: undefined }, { basePrice: undefined }).afterClockReached('09:30');
  expect(market.when(register(1_000n))).toMatchObject([offBook(1, 1_000n, 'external')]);
});

it('E1, E2: a block waits until its contract has some price at which it can be marked', () => {
  const market = new Trading({ band: undefined }, { basePrice: undefined }).afterClockReached('09:30');
  const block = register(900n, { block: true });
  expect(market.when(block)).toMatchObject(refusal('wrongPhase', 'E2'));
  expect(market.after(register(1_000n)).when(block)).toMatchObject([offBook(2, 900n, 'block')]);
});

it('E1, T6, T13: once an external trade is voided, the last price passes over a block', () => {
  const market = afterOneTrade().after(register(900n, { block: true }), register(1_020n));
  expect(market.when(bust('F-3'))).toEqual([
    { ...offBook(4, 1_020n, 'bust'), buyer: 'Y', seller: 'X', voids: 'F-3', lastPrice: 1_010n },
  ]);
});

it('E1, B2: a block can be objected to, and its bust upholds the objection', () => {
  const market = afterOneTrade().after(register(900n, { block: true }), objection);
  expect(market.when(bust('F-2'))).toMatchObject([{ voids: 'F-2' }, { type: 'ObjectionAnswered', upheld: true }]);
});

describe.each(['portfolio', 'tearUp'])('a trade of kind %s', (kind) => {
  const asked = { type: 'OffBookTradeAsked', ...sides, price: 900n, kind };

  it('E1, F5: is numbered outside the session and the limits', () => {
    expect(new Trading().when(asked)).toEqual([offBook(1, 900n, kind)]);
  });

  it('E1, T13, B2: can be neither voided nor objected to', () => {
    const market = afterOneTrade().after(asked);
    expect(market.when(bust('F-2'))).toMatchObject(refusal('notAllowed', 'T13'));
    expect(market.when(objection)).toMatchObject(refusal('notAllowed', 'B2'));
  });

  it('E1, T6: is not the last price', () => {
    const market = afterOneTrade().after(asked, register(1_020n));
    expect(market.when(bust('F-3'))).toMatchObject([{ lastPrice: 1_010n }]);
  });
});
