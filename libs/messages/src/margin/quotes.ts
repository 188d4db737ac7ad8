import { foldId } from '@payapay/kernel';
import {
  account,
  boundedList,
  broker,
  insist,
  keyName,
  LIMITS,
  newOrder,
  object,
  optional,
  order,
  price,
  quantity,
  symbol,
  type ValueOf,
} from '@payapay/schema';
import { commandOf, eventOf } from '../declare';
import { REFUSAL } from '../shared/refusals';
import { type Side, side } from '../terms';

const [command, event] = [commandOf('margin'), eventOf('margin')];

const quotedSide = object({ order: newOrder, quantity, price });
const quote = object({ symbol, bid: optional(quotedSide), ask: optional(quotedSide) });
export type Quote = ValueOf<typeof quote>;

/** A quote's sides as orders, the bid first. */
export const sidesOf = ({
  symbol,
  bid,
  ask,
}: Quote): (ValueOf<typeof quotedSide> & Pick<Quote, 'symbol'> & { side: Side })[] => [
  ...(bid ? [{ symbol, side: 'buy' as const, ...bid }] : []),
  ...(ask ? [{ symbol, side: 'sell' as const, ...ask }] : []),
];

function checkQuotes(quotes: readonly Quote[]): void {
  const seen = new Set<string>();
  const insistOnNew = (kind: string, id: string, field: string): void => {
    const name = `${kind} ${foldId(id)}`;
    insist(!seen.has(name), field, 'is given twice');
    seen.add(name);
  };
  quotes.forEach(({ symbol, bid, ask }, index) => {
    insistOnNew('symbol', symbol, `quotes[${index}].symbol`);
    if (bid) insistOnNew('order', bid.order, `quotes[${index}].bid.order`);
    if (ask) insistOnNew('order', ask.order, `quotes[${index}].ask.order`);
    if (bid && ask) insist(bid.price < ask.price, `quotes[${index}].ask.price`, "must be above the bid's price");
  });
}

/** A market maker's two-sided quotes (T15). Each side becomes an ordinary day order. */
export const QUOTES = {
  ReplaceQuotes: command({
    label: ['Replace quotes', 'جایگزینی مظنه‌ها'],
    about: "Cancels an account's quotes in these symbols, and then places each new bid and ask as a day order (T15).",
    section: 'orders',
    rank: 231,
    fields: { account, quotes: boundedList(quote, 1, LIMITS.quotes) },
    check: ({ quotes }) => checkQuotes(quotes),
    sentBy: 'broker',
    reason: 'optional',
    round: 'alone',
  }),
  QuoteAsked: event({
    label: ['Quote asked', 'مظنه برای بررسی فرستاده شد'],
    about: 'One side of a new quote is to be checked, once matching has ended the old ones.',
    fields: { order, account, symbol, side, quantity, price, by: keyName },
    answeredBy: ['margin'],
    topics: [],
  }),
  QuoteRefused: event({
    label: ['Quote refused', 'مظنه رد شد'],
    about: 'One side of a new quote is refused, as that order would have been. The rest of its command goes on.',
    fields: {
      order,
      account,
      symbol,
      side,
      ...REFUSAL,
      broker: optional(broker, "Set if it is refused only for what other brokers' accounts hold (H7)."),
    },
    answeredBy: [],
    topics: [],
  }),
};
