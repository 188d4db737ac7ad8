import {
  type AccountId,
  type ContractId,
  ensure,
  known,
  type Moment,
  positive,
  type Price,
  type Quantity,
  sharedIfSmall,
} from '@payapay/kernel';
import { type Event, type Folds, setsSettlementPrice, timeForSettlementPrice } from '@payapay/messages';
import { contractOf, isOption, signed } from '@payapay/reference';
import { addPrint, voidPrint } from './prints';
import { emptyValuation, type Holding, type MarkToMarketState, type Valuation, valuationOf } from './state';

const noHolding = (): Holding => ({ carried: 0n, bought: 0n, cost: 0n, traded: false });

function dropIfEmpty({ holdings }: Valuation, account: AccountId, { carried, traded }: Holding): void {
  if (carried === 0n && !traded) holdings.delete(account);
}

/** Moves a position, by a negative quantity for a sale. Without a price the move is not one to be marked. */
function move(valuation: Valuation, account: AccountId, quantity: Quantity, price: Price | undefined): void {
  const holding = ensure(valuation.holdings, account, noHolding);
  const position = holding.carried + holding.bought;
  valuation.openInterest += positive(position + quantity) - positive(position);
  if (price === undefined || isOption(valuation.contract)) {
    holding.carried += quantity;
    return dropIfEmpty(valuation, account, holding);
  }
  holding.bought = sharedIfSmall(holding.bought + quantity);
  holding.cost += quantity * price;
  holding.traded = true;
}

function trade(state: MarkToMarketState, event: Event<'Traded'>, now: Moment): void {
  const { price, quantity, kind, voids } = event;
  const valuation = valuationOf(state, event.symbol);
  move(valuation, event.buyer, quantity, price);
  move(valuation, event.seller, -quantity, price);
  if (voids !== undefined) voidPrint(valuation.prints, voids);
  if (!setsSettlementPrice(kind)) return;
  const at = timeForSettlementPrice(event, now, valuation.contract.product.session?.close);
  addPrint(valuation.prints, { trade: event.trade, at, price, quantity });
}

function endLots({ valuations }: MarkToMarketState, { account, symbol, quantity }: Event<'LotsEnded'>): void {
  const valuation = valuations.get(symbol);
  const holding = valuation?.holdings.get(account);
  if (valuation && holding)
    move(valuation, account, holding.carried + holding.bought > 0n ? -quantity : quantity, undefined);
}

/** What has yet to be marked goes with the position. */
function transfer({ holdings }: Valuation, { account, toAccount }: Event<'PositionTransferred'>): void {
  const moved = known(holdings.get(account), 'the position that is transferred');
  const holding = ensure(holdings, toAccount, noHolding);
  holding.carried += moved.carried;
  holding.bought += moved.bought;
  holding.cost += moved.cost;
  holding.traded ||= moved.traded;
  holdings.delete(account);
}

/**
 * Once marked, the day's trades become part of the carried position. There may be none to carry: an exercise on a
 * future's last day is marked by delivery, and books no lots (O9).
 */
function carryForward({ valuations }: MarkToMarketState, { account, symbol }: Event<'VariationDue'>): void {
  const valuation = valuations.get(symbol);
  const holding = valuation?.holdings.get(account);
  if (!valuation || !holding?.traded) return;
  holding.carried = sharedIfSmall(holding.carried + holding.bought);
  holding.bought = 0n;
  holding.cost = 0n;
  holding.traded = false;
  dropIfEmpty(valuation, account, holding);
}

function endDay({ reference, valuations }: MarkToMarketState): void {
  for (const [symbol, valuation] of valuations) {
    const isHeld = valuation.holdings.size > 0 || reference.awaitedExercises.has(symbol);
    if (valuation.contract.expired && !isHeld) valuations.delete(symbol);
    valuation.markedAt = valuation.contract.settlementPrice;
    valuation.prints = [];
    valuation.bid = valuation.ask = valuation.committee = valuation.livePrice = undefined;
  }
}

/** Folds an event into the valuation that it names. */
const onValuation =
  <Named extends { symbol: ContractId }>(fold: (valuation: Valuation, event: Named) => void) =>
  (state: MarkToMarketState, event: Named): void =>
    fold(valuationOf(state, event.symbol), event);

export const valuationFolds: Folds<MarkToMarketState> = {
  ContractListed: ({ reference, valuations }, { symbol }) =>
    valuations.set(symbol, emptyValuation(contractOf(reference, symbol))),
  ContractAdjusted: onValuation((valuation, { after }) => (valuation.markedAt = after.reference)),
  ContractAmended: onValuation((valuation) => (valuation.markedAt = valuation.contract.settlementPrice)),
  PriceCorrected: onValuation((valuation, { price }) => {
    valuation.markedAt = price;
    valuation.idleDays = 0;
  }),
  PositionTransferred: onValuation(transfer),
  Traded: trade,
  LotsBooked: onValuation((valuation, { account, side, quantity, price }) =>
    move(valuation, account, signed(side, quantity), price),
  ),
  OpeningCommitted: ({ valuations }) => valuations.forEach((valuation) => (valuation.idleDays = 0)),
  PriceLoaded: onValuation((valuation, { price, idle }) => {
    valuation.markedAt = price;
    valuation.idleDays = idle ? valuation.idleDays + 1 : 0;
  }),
  LotLoaded: onValuation((valuation, { account, side, quantity }) =>
    move(valuation, account, signed(side, quantity), undefined),
  ),
  LotsEnded: endLots,
  VariationDue: carryForward,
  SessionClosed: onValuation((valuation, { bid, ask }) => {
    valuation.bid = bid;
    valuation.ask = ask;
  }),
  CommitteePriceSet: onValuation((valuation, { date, price }) => (valuation.committee = { date, price })),
  PriceFixed: onValuation((valuation, { source }) => {
    valuation.idleDays = source === 'carried' || source === 'theoretical' ? valuation.idleDays + 1 : 0;
  }),
  LivePriced: onValuation((valuation, { price }) => (valuation.livePrice = price)),
  DayEnded: endDay,
};
