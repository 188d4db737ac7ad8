import { deserialize, serialize } from 'node:v8';
import { Expiry, only, rowsOf } from '@payapay/testing/expiry';
import fc from 'fast-check';
import { deliveryRules } from '..';
import { lotsIn } from '../lots/positions';

// The strike is 1,000 and the size 10. The fee is 7 a contract, and the penalty 100.
const FEES = { deliveryPerContract: { exchange: 7n } };
const RICH = { funds: 10n ** 9n, units: 10n ** 9n, futures: 10n ** 9n };
const ALL_RICH = new Proxy({}, { get: () => RICH });
const LATER = { lastDay: '1402/03/30' };

const listOption = (market, option = {}, listing = {}) =>
  market.list('C', { fees: FEES, option }, { right: 'call', strike: 1_000n, ...listing });
const option = (terms = {}, listing = {}) => listOption(new Expiry(deliveryRules), terms, listing);
const american = (assignment = 'time') => option({ style: 'american', assignment }, LATER);
const onFuture = (future) => listOption(new Expiry(deliveryRules).list('F', {}, future), {}, { future: 'F' });

const ask = (market, account, quantity) => market.when({ type: 'ExerciseOption', account, symbol: 'C', quantity });

function exercise(market, requests, means = ALL_RICH) {
  for (const [account, quantity] of Object.entries(requests)) ask(market, account, quantity);
  const events = market.play({ type: 'Exercise', symbol: 'C' }, means);
  market.state.exercises.clear(); // As a day end does, so that one test can exercise again.
  return events;
}

const assigned = (events) => Object.fromEntries(only('WriterAssigned', events).map((to) => [to.account, to.quantity]));

describe('requests', () => {
  const answer = (market, quantity = 1n) => {
    const [event] = ask(market.trade('C', 'H', 'W', 1n), 'H', quantity);
    return event.reason ?? 'taken';
  };

  it('O7: each style has its days, and a Bermudan day on a holiday moves', () => {
    const bermudan = () => option({ style: 'bermudan', exerciseDays: ['1402/01/25'] }, LATER);
    expect(answer(option({}, LATER))).toBe('notAllowed');
    expect(answer(american())).toBe('taken');
    expect(answer(american().at('1402/01/25 11:00'))).toBe('notAllowed');
    expect(answer(bermudan())).toBe('notAllowed');
    expect(answer(bermudan().at('1402/01/26 11:00'))).toBe('taken');
  });

  it('O7: a request comes before the deadline, for no more than is held', () => {
    expect(answer(option().at('15:14:59'))).toBe('taken');
    expect(answer(option().at('15:15'))).toBe('tooLate');
    expect(answer(option().at('1402/01/21 11:00'))).toBe('tooLate');
    expect(answer(option(), 2n)).toBe('notAllowed');
  });

  it('O7: at the day end it counts for no more than is still held', () => {
    const market = american().trade('C', 'H', 'W', 3n).trade('C', 'G', 'W', 1n);
    ask(market, 'H', 3n);
    ask(market, 'G', 1n);
    market.trade('C', 'W', 'H', 1n).trade('C', 'W', 'G', 1n).trade('C', 'K', 'G', 1n);
    expect(only('HolderTested', exercise(market, {}))).toMatchObject([{ account: 'H', asked: 2n }]);
  });

  it('G3: a request lapses when its date becomes a holiday', () => {
    const market = american().trade('C', 'H', 'W', 1n);
    ask(market, 'H', 1n);
    market.given({ type: 'HolidayDeclared', date: '1402/01/20' }).at('1402/01/21 17:00');
    expect(exercise(market, {})).toEqual([]);
  });

  it('O10: a halted option takes a request only on its last day', () => {
    expect(answer(american().given({ type: 'Halted', symbol: 'C' }))).toBe('wrongPhase');
    expect(answer(option().given({ type: 'Halted', symbol: 'C' }))).toBe('taken');
  });
});

describe('assignment', () => {
  const written = (assignment) =>
    american(assignment).trade('C', 'H', 'Z', 2n).trade('C', 'H', 'X', 3n).trade('C', 'H', 'Y', 5n);

  it('O8: time takes the oldest short contracts', () => {
    expect(assigned(exercise(written('time'), { H: 4n }))).toEqual({ Z: 2n, X: 2n });
  });

  it('O8: proRata gives the rest by largest remainder, and ties to the lower id', () => {
    expect(assigned(exercise(written('proRata'), { H: 4n }))).toEqual({ X: 1n, Y: 2n, Z: 1n });
    expect(assigned(exercise(written('proRata'), { H: 5n }))).toEqual({ X: 2n, Y: 2n, Z: 1n });
  });

  it('O8: random starts on the ring ZZXXXYYYYY where the hash says', () => {
    // printf 'C\n1402/01/20\nH 3\n' | sha256sum, modulo 10, is 8; with 'H 4' it is 2.
    expect(assigned(exercise(written('random'), { H: 3n }))).toEqual({ Y: 2n, Z: 1n });
    expect(assigned(exercise(written('random'), { H: 4n }))).toEqual({ X: 3n, Y: 1n });
  });

  it('O8: tracking follows a long that is sold on, and a short that is bought back', () => {
    const market = american('tracking').trade('C', 'A', 'V', 2n).trade('C', 'B', 'W', 2n);
    market.trade('C', 'H', 'B', 2n).trade('C', 'W', 'X', 1n);
    expect(assigned(exercise(market, { H: 2n }))).toEqual({ W: 1n, X: 1n });
  });

  it('O8: tracking joins the two who are left when a holder and a writer both close', () => {
    const market = american('tracking').trade('C', 'O', 'U', 1n).trade('C', 'A', 'V', 1n).trade('C', 'B', 'W', 1n);
    expect(assigned(exercise(market.trade('C', 'W', 'A', 1n), { B: 1n }))).toEqual({ V: 1n });
  });

  it('O8: a holder keeps its writer when that writer’s oldest lot is assigned for another', () => {
    const market = american('tracking').trade('C', 'A', 'W', 1n).trade('C', 'B', 'V', 1n);
    market.trade('C', 'G', 'V', 1n).trade('C', 'H', 'W', 1n);
    expect(assigned(exercise(market, { G: 1n, H: 1n }))).toEqual({ V: 1n, W: 1n });
    expect(assigned(exercise(market, { A: 1n }))).toEqual({ W: 1n });
  });

  it('O8: after any trades, exercises and restores, every way assigns what is exercised and no more than is written', () => {
    const account = fc.constantFrom('A', 'B', 'C', 'D', 'E');
    const steps = fc.array(fc.tuple(account, fc.option(account, { freq: 4 }), fc.bigInt(1n, 9n)), { size: 'medium' });
    const holds = (assignment, moves) => {
      const market = american(assignment);
      for (const [who, seller, quantity] of moves) {
        if (seller) market.trade('C', who, seller, quantity);
        else {
          Object.assign(market.state, deserialize(serialize(market.state)));
          const rows = only('Settled', exercise(market, { [who]: quantity }));
          expect(rows.reduce((sum, { units }) => sum + units, 0n)).toBe(0n);
          expect(rows.filter(({ delivered, contracts }) => delivered !== contracts)).toEqual([]);
        }
      }
      const { ties, positions = [] } = market.state.registers.get('C') ?? {};
      if (!ties) return;
      const lots = [...positions.values()].map(lotsIn).flatMap(({ lots, oldest }) => lots.slice(oldest));
      const tied = (serial) => [...ties.between.get(serial).values()].reduce((sum, quantity) => sum + quantity);
      expect(lots.map(({ serial }) => tied(serial))).toEqual(lots.map(({ quantity }) => quantity));
      expect(ties.between.size).toBe(lots.length);
    };
    const ways = fc.constantFrom('time', 'proRata', 'random', 'tracking', 'tracking');
    fc.assert(fc.property(ways, steps, holds), { seed: 8, numRuns: 100 });
  });
});

describe('settlement', () => {
  it('O9: a lost request touches no writer, and keeps its contracts', () => {
    const market = american().trade('C', 'H', 'W', 3n);
    const events = exercise(market, { H: 3n }, { H: { funds: 20_013n }, W: RICH });
    expect(rowsOf(events)).toEqual({ H: [1n, 2n, -10_000n, 21n], W: [1n, 0n, 10_000n, 7n] });
    expect(market.state.registers.get('C').positions.get('H').position).toBe(2n);
  });

  it('O9: a put’s writer who cannot pay owes the gain and the penalty to the newest holder', () => {
    const market = option({}, { right: 'put' }).priceAsset(940n).trade('C', 'H', 'W', 1n).trade('C', 'G', 'W', 1n);
    expect(rowsOf(exercise(market, { G: 1n, H: 1n }, { G: RICH, H: RICH, W: { funds: 10_007n } }))).toEqual({
      G: [0n, 0n, 700n, 7n],
      H: [1n, 0n, 10_000n, 7n],
      W: [1n, 1n, -10_700n, 14n],
    });
  });

  it('O9: what is not exercised on the last day expires without a row', () => {
    const events = exercise(option().priceAsset(2_000n).trade('C', 'H', 'W', 3n), {});
    expect(events.map(({ type }) => type)).toEqual(['LotsEnded', 'LotsEnded']);
  });

  it('O9: futures open at the strike and are marked at once; on their last day only the mark is left', () => {
    const run = (future) => exercise(onFuture({ basePrice: 1_030n, ...future }).trade('C', 'H', 'W', 2n), { H: 2n });
    const marks = [{ amount: 600n }, { amount: -600n }];
    expect(only('LotsBooked', run(LATER))).toMatchObject([
      { account: 'H', symbol: 'F', side: 'buy', quantity: 2n, price: 1_000n },
      { account: 'W', symbol: 'F', side: 'sell', quantity: 2n, price: 1_000n },
    ]);
    expect(only('VariationDue', run(LATER))).toMatchObject(marks);
    expect(only('LotsBooked', run({}))).toEqual([]);
    expect(only('VariationDue', run({}))).toMatchObject(marks);
  });

  it('O9: an option whose future has no price settles untested, for the fee', () => {
    const market = onFuture({ ...LATER, basePrice: undefined }).trade('C', 'H', 'W', 2n);
    expect(rowsOf(exercise(market, { H: 2n }, {}))).toEqual({ H: [0n, 0n, 0n, 14n], W: [0n, 0n, 0n, 14n] });
  });

  it('O10: halted at the close, requests lapse, or on the last day settle in cash', () => {
    const halted = (market) =>
      market.priceAsset(1_030n).trade('C', 'H', 'W', 2n).given({ type: 'SessionClosed', symbol: 'C', halted: true });
    expect(exercise(halted(american()), { H: 2n })).toEqual([{ type: 'RequestsLapsed', symbol: 'C' }]);
    expect(rowsOf(exercise(halted(option()), { H: 2n }, {}))).toEqual({
      H: [0n, 0n, 600n, 14n],
      W: [0n, 0n, -600n, 14n],
    });
  });
});
