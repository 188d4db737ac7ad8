import { BrokenInvariant } from '@payapay/kernel';
import { Expiry, only } from '@payapay/testing/expiry';
import { deliveryRules } from '..';
import { checkSettlement } from './invariants';

const RICH = { funds: 10n ** 9n, units: 10n ** 9n };
const MEANS = { L: RICH, S: RICH };
const broken = (what) => new BrokenInvariant(`Expected that ${what}`);

/** A long contract for L that no short one matches. */
const unmatchedLong = (symbol) => ({ type: 'LotsBooked', account: 'L', symbol, side: 'buy', quantity: 1n, price: 1n });

describe('a future', () => {
  const future = () => new Expiry(deliveryRules).list('F', { rulebook: 'tse-futures-1402' }).trade('F', 'L', 'S', 2n);
  const deliver = (market) => market.play({ type: 'Deliver', symbol: 'F' }, MEANS);

  it('D4: a penalty that nobody pays stops the market', () => {
    expect(() => deliver(future().given(unmatchedLong('F')))).toThrow(broken("a settlement's cash sums to zero"));
  });

  it.each([
    ['units', "a settlement's units sum to zero"],
    ['feeShift', 'the fees that performers are spared, defaulters pay'],
  ])('D4: a result whose %s is off by one stops the market', (field, what) => {
    const [long, short] = only('Settled', deliver(future()));
    expect(() => checkSettlement([{ ...long, [field]: long[field] + 1n }, short])).toThrow(broken(what));
  });

  it('D4: of 2 contracts held, 2 delivered and 1 defaulted stops the market', () => {
    const [long, short] = only('Settled', deliver(future()));
    expect(() => checkSettlement([{ ...long, delivered: 2n, defaulted: 1n }, short])).toThrow(
      broken('no more contracts are delivered and defaulted than are held'),
    );
  });
});

describe('an option', () => {
  const call = () =>
    new Expiry(deliveryRules).list('C', {}, { right: 'call', strike: 1_000n }).trade('C', 'L', 'S', 2n);

  function exercise(market, quantity) {
    market.when({ type: 'ExerciseOption', account: 'L', symbol: 'C', quantity });
    return market.play({ type: 'Exercise', symbol: 'C' }, MEANS);
  }

  it('O8: an exercised contract that no writer is assigned stops the market', () => {
    expect(() => exercise(call().given(unmatchedLong('C')), 3n)).toThrow(
      broken('as many contracts are assigned as are exercised'),
    );
  });

  it('O9: a writer who is paid for more than the holders buy stops the market', () => {
    const market = call().given({ type: 'WriterAssigned', account: 'S', symbol: 'C', quantity: 1n });
    expect(() => exercise(market, 1n)).toThrow(broken("a settlement's cash sums to zero"));
  });
});
