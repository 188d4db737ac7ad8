import { dateOf, type Moment, momentOn, type TimeOfDay } from '@payapay/kernel';
import { oneOf, type ValueOf } from '@payapay/schema';

const BOOK_KINDS = ['auction', 'continuous', 'extension', 'compensatory'] as const;
const OFF_BOOK_KINDS = ['external', 'block', 'portfolio', 'tearUp'] as const;

export const tradeKind = oneOf(...BOOK_KINDS, 'bust', ...OFF_BOOK_KINDS);
export type TradeKind = ValueOf<typeof tradeKind>;

export const offBookKind = oneOf(...OFF_BOOK_KINDS);
export type OffBookKind = ValueOf<typeof offBookKind>;

/** Both order ids of an off-book trade, and of its mirror (E1). The published schemas require the two fields. */
export const NO_ORDER = '';

type Trait = 'fillsOrders' | 'setsLastPrice' | 'setsSettlementPrice' | 'paysFees' | 'canBeVoided';

/** How each kind of trade counts (T6, T12, T13, M7, E1, E2). Whatever depends on a trade's kind asks here. */
const TRAITS: Record<TradeKind, readonly Trait[]> = {
  continuous: ['fillsOrders', 'setsLastPrice', 'setsSettlementPrice', 'paysFees', 'canBeVoided'],
  auction: ['fillsOrders', 'setsLastPrice', 'setsSettlementPrice', 'paysFees', 'canBeVoided'],
  extension: ['fillsOrders', 'setsLastPrice', 'paysFees', 'canBeVoided'],
  compensatory: ['fillsOrders', 'setsLastPrice', 'paysFees', 'canBeVoided'],
  external: ['setsLastPrice', 'setsSettlementPrice', 'paysFees', 'canBeVoided'],
  block: ['paysFees', 'canBeVoided'],
  portfolio: [],
  tearUp: [],
  bust: [],
};

const has =
  (trait: Trait) =>
  (kind: TradeKind): boolean =>
    TRAITS[kind].includes(trait);

/** Whether two orders met in the book. A mirror names its trade's orders, but fills neither (T13). */
export const fillsOrders = has('fillsOrders');

/** Whether it is the last trade price (T6), unless it is voided. Only such trades show that a contract is trading (M12). */
export const setsLastPrice = has('setsLastPrice');

/** Whether it is a trade of the regular session, and so in the settlement price, the live price and their volume (P1). */
export const setsSettlementPrice = has('setsSettlementPrice');

/** Whether both sides pay fees (V2). A mirror pays none, and refunds those of the trade that it undoes (T13). */
export const paysFees = has('paysFees');

/** Whether it can be voided (T13), and so objected to (B2). */
export const canBeVoided = has('canBeVoided');

/** Whether it was agreed outside the book (E1). */
export const isOffBook = (kind: TradeKind): kind is OffBookKind =>
  (OFF_BOOK_KINDS as readonly TradeKind[]).includes(kind);

/**
 * The time by which a trade that was recorded at `recordedAt` is placed for the settlement price (P1); equal times go by
 * number. An external trade's is its `tradedAt`, if it has one, and no later than the close (E2). With a close at 15:00,
 * one that is registered at 15:30 counts at 15:00, or at 14:29 if it says so.
 */
export function timeForSettlementPrice(
  { kind, tradedAt }: { kind: TradeKind; tradedAt?: TimeOfDay },
  recordedAt: Moment,
  close: Moment | undefined,
): Moment {
  if (kind !== 'external') return recordedAt;
  return Math.min(tradedAt === undefined ? recordedAt : momentOn(dateOf(recordedAt), tradedAt), close ?? Infinity);
}
