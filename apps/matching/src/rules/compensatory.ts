import { MINUTE, type Moment } from '@payapay/kernel';
import { type CompensatoryRound, type Decision, matchingTexts, type Side } from '@payapay/messages';
import { isProtected, isWithin, otherSide } from '@payapay/reference';
import { clearingOf, interestAt, uncross } from './auction';
import type { Clearing } from './auction-price';
import { type Level, reaches } from './ladder';
import { sameLimits } from './limits';
import { firstIn, type Line, ordersIn } from './line';
import { ended, traded } from './outcomes';
import { limitsOfRound, ROUNDS_A_SIDE } from './round-limits';
import { type Book, type CompensatoryBook, oldestFirst, type Order } from './state';
import { alarmAt } from './timetable';

/** M7 (COMP 4): four rounds in which longs are sold, and then four in which shorts are bought. */
const SIDES: readonly Side[] = ['sell', 'buy'];
const ROUND = 5 * MINUTE;

const startOfSide = ({ from }: CompensatoryBook, side: Side): Moment =>
  from + SIDES.indexOf(side) * ROUNDS_A_SIDE * ROUND;

/** Rounds keep their times, but run only while their side has something left. */
function roundAt(book: Book, market: CompensatoryBook, now: Moment): CompensatoryRound | undefined {
  const passed = Math.floor((now - market.from) / ROUND);
  const side = SIDES[Math.floor(passed / ROUNDS_A_SIDE)];
  if (!side || market.forced[side].size === 0) return undefined;
  const number = (passed % ROUNDS_A_SIDE) + 1;
  return { side, number, limits: limitsOfRound(book, number) };
}

const sameRound = (a: CompensatoryRound | undefined, b: CompensatoryRound | undefined): boolean =>
  a?.side === b?.side && a?.number === b?.number;

/** The levels of the orders placed against the forced ones, best first, without any outside the round's limits. */
export const counterLevels = ({ counterOrders }: CompensatoryBook, { side, limits }: CompensatoryRound): Level[] =>
  counterOrders[otherSide(side)].levels.filter(({ price }) => isWithin(limits, price)).reverse();

/**
 * What the round's auction (T7) would give now. Forced orders accept any price, so they count at the worst price of the
 * orders placed against them.
 */
export function roundClearing(book: Book, market: CompensatoryBook, round: CompensatoryRound): Clearing | undefined {
  const counters = counterLevels(market, round).map(interestAt);
  const worst = counters.at(-1);
  if (!worst) return undefined;
  const forced = [{ price: worst.price, quantity: market.forced[round.side].unfilled }];
  return round.side === 'sell' ? clearingOf(book, counters, forced) : clearingOf(book, forced, counters);
}

function* endRound(book: Book, market: CompensatoryBook, round: CompensatoryRound): Decision {
  const { halted, product } = book.contract;
  const clearing = product.terms.compensatory === 'auction' && !halted && roundClearing(book, market, round);
  if (clearing) {
    const counters = ordersIn(counterLevels(market, round).filter((level) => reaches(level, clearing.price)));
    yield* uncross(ordersIn([market.forced[round.side]]), counters, clearing.price, 'compensatory');
  }
  const unfilled = ordersIn(market.counterOrders[otherSide(round.side)].levels);
  for (const order of oldestFirst(unfilled)) yield ended(order, 'roundEnded');
}

/** Forced orders expire with their side's last round (M7). Under H1 the operator is told, and can turn to F5. */
function* expireForced({ reference, contract }: Book, forced: Line): Decision {
  const quantity = forced.unfilled;
  for (const order of ordersIn([forced])) yield ended(order, 'roundEnded');
  if (quantity === 0n || !isProtected(reference, 'boundedFourthRound')) return;
  const { symbol, product } = contract;
  const message = matchingTexts.leftUnclosed({ quantity, symbol });
  yield { type: 'AlertRaised', kind: 'leftUnclosed', asset: product.terms.asset, symbol, message };
}

/** Ends the round that is over, and starts the one that is due. */
export function* advanceRounds(book: Book, now: Moment): Decision {
  const { contract, compensatory: market } = book;
  if (!market) return;
  const running = contract.round;
  if (running && !sameRound(running, roundAt(book, market, now))) yield* endRound(book, market, running);
  for (const side of SIDES) {
    if (now >= startOfSide(market, side) + ROUNDS_A_SIDE * ROUND) yield* expireForced(book, market.forced[side]);
  }
  const round = roundAt(book, market, now);
  if (sameRound(running, round) && sameLimits(running?.limits, round?.limits)) return;
  yield { type: 'PhaseChanged', symbol: contract.symbol, phase: round ? 'compensatory' : 'closed', round };
}

/** All of a contract's lots have been offered: asks for the times of the rounds that they may need. */
export function* openRounds(book: Book, now: Moment): Decision {
  const market = book.compensatory;
  if (!market) return;
  const times = SIDES.filter((side) => market.forced[side].size > 0).flatMap((side) =>
    Array.from({ length: ROUNDS_A_SIDE + 1 }, (_, rounds) => startOfSide(market, side) + rounds * ROUND),
  );
  yield* advanceRounds(book, now);
  yield* [...new Set(times)].filter((due) => due > now).map(alarmAt);
}

/** In a `continuous` compensatory market an order trades on arrival, at its own price, under T9 (TSE 41–43). */
export function* matchWithForced(order: Order, now: Moment): Decision {
  const { book, price } = order;
  const forced = book.compensatory?.forced[otherSide(order.side)];
  if (!forced || price === undefined || book.contract.product.terms.compensatory !== 'continuous') return;
  for (let oldest = firstIn(forced); oldest && order.unfilled > 0n; oldest = firstIn(forced)) {
    if (oldest.account === order.account) {
      yield ended(order, 'selfTrade');
      return;
    }
    yield traded(order, oldest, price, 'compensatory');
  }
  yield* advanceRounds(book, now);
}
