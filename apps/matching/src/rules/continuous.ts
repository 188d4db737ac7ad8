import type { Price } from '@payapay/kernel';
import type { Decision, Event, Side } from '@payapay/messages';
import { distanceMeasuredFrom, isContinuous, isWithin, limitsAround, STAND_IN_BAND } from '@payapay/reference';
import { checkAfterMatch } from './invariants';
import { bestOf, type Ladder, type Level, levelsReaching, reaches } from './ladder';
import { behind, firstIn, ordersIn } from './line';
import { ended, traded } from './outcomes';
import { type Book, oldestFirst, type Order } from './state';

const against = (book: Book, side: Side): Ladder => (side === 'buy' ? book.asks : book.bids);

/** The best level that an order on this side and with this limit can trade with. */
export function levelToTake(book: Book, side: Side, limit: Price | undefined): Level | undefined {
  const level = bestOf(against(book, side));
  return level && reaches(level, limit) ? level : undefined;
}

/**
 * The worst price at which an order trades. A market order names no distance that could be funded, so in a future without
 * limits it stops where a stand-in band would stop it (H4): a buy at 1,050, if the reference is 1,000.
 */
function worstPriceOf({ book: { reference, contract }, side, price }: Order): Price | undefined {
  const from = price === undefined ? distanceMeasuredFrom(reference, contract) : undefined;
  if (from === undefined) return price;
  const { lower, upper } = limitsAround(from, STAND_IN_BAND, contract.product.terms.tick);
  return side === 'buy' ? upper : lower;
}

/** Whether as much as is left of an order lies within its price. It adds up levels, and looks at no order. */
function isOffered({ book, side, unfilled }: Order, price: Price | undefined): boolean {
  const { levels } = against(book, side);
  let offered = 0n;
  for (let index = levels.length - 1; index >= 0 && reaches(levels[index] as Level, price); index--) {
    offered += (levels[index] as Level).unfilled;
    if (offered >= unfilled) return true;
  }
  return false;
}

/** Whether a fok order can fill (T4) from what lies within its price, ahead of any order of its own account (T9). */
function canFill(order: Order, price: Price | undefined): boolean {
  const { levels } = against(order.book, order.side);
  let wanted = order.unfilled;
  for (let index = levels.length - 1; index >= 0 && reaches(levels[index] as Level, price); index--) {
    const level = levels[index] as Level;
    for (let resting = firstIn(level); resting; resting = behind(level, resting)) {
      if (resting.account === order.account) return false;
      wanted -= resting.unfilled;
      if (wanted <= 0n) return true;
    }
  }
  return false;
}

/** T5: the stops that trades from the lowest to the highest of these prices trigger, oldest first. */
export function triggeredBy({ buyStops, sellStops }: Book, lowest: Price, highest: Price): Event[] {
  const levels = levelsReaching(buyStops, highest).concat(levelsReaching(sellStops, lowest));
  return oldestFirst(ordersIn(levels)).map(({ id }) => ({ type: 'StopTriggered', order: id }));
}

const hasWaitingStops = ({ buyStops, sellStops }: Book): boolean =>
  buyStops.levels.length > 0 || sellStops.levels.length > 0;

/**
 * Trades an incoming order against the book, best price first, at the resting orders' prices (T6). It is cancelled
 * where it meets an order of its own account (T9). Against asks of 3 at 1,000 and 2 at 1,010, a buy of 4 at 1,020 takes
 * 3 at 1,000 and 1 at 1,010. The stops that it triggers do not enter yet.
 */
export function* match(order: Order): Decision {
  const { book, side } = order;
  const price = worstPriceOf(order);
  if (order.validity === 'fok' && !(isOffered(order, price) && canFill(order, price))) {
    yield ended(order, 'unmatched');
    return;
  }
  const kind = book.contract.extension?.running ? 'extension' : 'continuous';
  let first: Price | undefined;
  let last: Price | undefined;
  while (order.unfilled > 0n) {
    const level = levelToTake(book, side, price);
    const resting = level && firstIn(level);
    if (!resting || resting.account === order.account) {
      if (resting || order.is === 'immediate') yield ended(order, resting ? 'selfTrade' : 'unmatched');
      break;
    }
    last = level.price;
    first ??= last;
    yield traded(order, resting, last, kind);
  }
  checkAfterMatch(book);
  if (first === undefined || last === undefined || !hasWaitingStops(book)) return;
  yield* side === 'buy' ? triggeredBy(book, first, last) : triggeredBy(book, last, first);
}

/**
 * Triggered stops enter the book in turn, and those that they trigger queue behind them (T5). One that is priced
 * outside the limits is parked, or cancelled if it may not rest (T10).
 */
export function* enterStops(book: Book): Decision {
  if (!isContinuous(book.contract)) return;
  for (let stop = firstIn(book.triggered); stop; stop = firstIn(book.triggered)) {
    yield { type: 'StopEntered', order: stop.id };
    if (stop.price === undefined || isWithin(book.contract.limits, stop.price)) yield* match(stop);
    else yield stop.is === 'immediate' ? ended(stop, 'outsideLimits') : { type: 'OrderParked', order: stop.id };
  }
}
