import { dateOf, ensure } from '@payapay/kernel';
import type { Folds } from '@payapay/messages';
import { contractOf, multiplierOf } from '@payapay/reference';
import { deliveryLine } from './lines';
import { stampOf } from './stamp';
import { accountOf, type ReportsState, brokerOf, emptyDay, tradeOf } from './state';

/** Brokers, trades, prices, calls and payments. */
export const marketFolds: Folds<ReportsState> = {
  BrokerRegistered: ({ brokers }, { broker, name }) =>
    brokers.set(broker, { broker, name, callUnmet: false, pledges: new Map(), contribution: 0n, due: 0n }),

  Traded(state, traded, now) {
    const { reference, day, totals } = state;
    const { trade, symbol, price, quantity, voids } = traded;
    const value = price * quantity * multiplierOf(contractOf(reference, symbol));
    day.trades.set(trade, {
      at: stampOf(now),
      traded,
      booked: undefined,
      buyingBroker: accountOf(state, traded.buyer).broker,
      sellingBroker: accountOf(state, traded.seller).broker,
      value,
    });
    if (voids === undefined) {
      totals.trades += 1;
      totals.volume += quantity;
      totals.value += value;
    } else {
      totals.busts += 1;
      day.voided.add(voids);
    }
  },
  TradeBooked: (state, booked) => (tradeOf(state, booked.trade).booked = booked),
  Settled({ day, totals }, settled, now) {
    day.deliveries.push(deliveryLine(settled, dateOf(now)));
    totals.deliveries += 1;
  },
  PerformanceDue({ day }, { type, account, ...obligation }) {
    if (day.judging) ensure(day.obligations, account, () => []).push(obligation);
  },

  SessionClosed: ({ day, reference }, { symbol }) =>
    day.limitsAtClose.set(symbol, contractOf(reference, symbol).limits),
  PriceFixed: ({ day }, event) => day.prices.set(event.symbol, event),
  MarginSet: ({ day }, event) => day.margins.set(event.symbol, event),

  Judge({ openCalls, day }) {
    openCalls.clear();
    day.judging = true;
  },
  MarginCalled(state, { type, ...call }, now) {
    state.openCalls.set(call.account, { at: stampOf(now), broker: accountOf(state, call.account).broker, ...call });
    state.totals.marginCalls += 1;
  },
  CallExtended({ openCalls }, { account, deadline }) {
    const call = openCalls.get(account);
    if (call) openCalls.set(account, { ...call, deadline });
  },
  CallMet: ({ openCalls }, { account }) => openCalls.delete(account),
  BrokerJudged(state, { broker, balance, collateral, required, minimum, status, call }, now) {
    const record = brokerOf(state, broker);
    const { name } = record;
    const date = (state.day.judging ? undefined : state.lastDayEnd?.date) ?? dateOf(now);
    record.standing = { date, broker, name, balance, collateral, required, minimum, status, call };
    record.callUnmet = call > 0n;
  },
  BrokerCallMet: (state, { broker }) => (brokerOf(state, broker).callUnmet = false),
  PaymentDue: ({ day }, { party, id, amount, valueDate }, now) =>
    day.payments.push({ date: dateOf(now), party, id, amount, valueDate }),

  Refused: ({ totals }) => (totals.refusals += 1),
  QuoteRefused: ({ totals }) => (totals.refusals += 1),
  CommandRefused: ({ totals }) => (totals.refusals += 1),
  AlertRaised: ({ totals }) => (totals.alerts += 1),
  DayEnded(state) {
    state.day = emptyDay();
    state.totals.dayEnds += 1;
  },
};
