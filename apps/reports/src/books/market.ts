import { dateOf } from '@payapay/kernel';
import type { Folds } from '@payapay/messages';
import { contractOf, multiplierOf } from '@payapay/reference';
import { deliveryLine } from './lines';
import { stampOf } from './stamp';
import { accountOf, type Books, brokerOf, emptyDay, tradeOf } from './state';

/** Brokers, trades, prices, calls and payments. */
export const marketFolds: Folds<Books> = {
  BrokerRegistered: ({ brokers }, { broker, name }) => brokers.set(broker, { broker, name, callUnmet: false }),

  Traded({ reference, day, totals }, traded, now) {
    const { trade, symbol, price, quantity, voids } = traded;
    const value = price * quantity * multiplierOf(contractOf(reference, symbol));
    day.trades.set(trade, { at: stampOf(now), traded, booked: undefined, value, voided: false });
    if (voids === undefined) {
      totals.trades += 1;
      totals.volume += quantity;
      totals.value += value;
    } else {
      totals.busts += 1;
      const voided = day.trades.get(voids);
      if (voided) voided.voided = true;
    }
  },
  TradeBooked: (books, booked) => (tradeOf(books, booked.trade).booked = booked),
  Settled({ day, totals }, settled, now) {
    day.deliveries.push(deliveryLine(settled, dateOf(now)));
    totals.deliveries += 1;
  },

  SessionClosed: ({ day, reference }, { symbol }) =>
    day.limitsAtClose.set(symbol, contractOf(reference, symbol).limits),
  PriceFixed: ({ day }, event) => day.prices.set(event.symbol, event),
  MarginSet: ({ day }, event) => day.margins.set(event.symbol, event),

  Judge({ openCalls, day }) {
    openCalls.clear();
    day.judging = true;
  },
  MarginCalled(books, { type, ...call }, now) {
    books.openCalls.set(call.account, { at: stampOf(now), broker: accountOf(books, call.account).broker, ...call });
    books.totals.marginCalls += 1;
  },
  CallExtended({ openCalls }, { account, deadline }) {
    const call = openCalls.get(account);
    if (call) openCalls.set(account, { ...call, deadline });
  },
  CallMet: ({ openCalls }, { account }) => openCalls.delete(account),
  BrokerJudged(books, { broker, balance, collateral, required, minimum, status, call }, now) {
    const book = brokerOf(books, broker);
    const { name } = book;
    const date = (books.day.judging ? undefined : books.lastDayEnd?.date) ?? dateOf(now);
    book.standing = { date, broker, name, balance, collateral, required, minimum, status, call };
    book.callUnmet = call > 0n;
  },
  BrokerCallMet: (books, { broker }) => (brokerOf(books, broker).callUnmet = false),
  PaymentDue: ({ day }, { party, id, amount, valueDate }, now) =>
    day.payments.push({ date: dateOf(now), party, id, amount, valueDate }),

  Refused: ({ totals }) => (totals.refusals += 1),
  CommandRefused: ({ totals }) => (totals.refusals += 1),
  AlertRaised: ({ totals }) => (totals.alerts += 1),
  DayEnded(books) {
    books.day = emptyDay();
    books.totals.dayEnds += 1;
  },
};
