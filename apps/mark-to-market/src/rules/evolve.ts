import {
  type AccountId,
  type ContractId,
  ensure,
  known,
  type Moment,
  positive,
  type Price,
  type Quantity,
} from '@payapay/kernel';
import type { Event, Folds } from '@payapay/messages';
import { contractOf, isOption, signed } from '@payapay/reference';
import { addPrint, voidPrint } from './prints';
import { emptySheet, type Holding, type MarkToMarketState, type Sheet, sheetOf } from './state';

const noHolding = (): Holding => ({ carried: 0n, bought: 0n, cost: 0n, traded: false });

function dropIfEmpty({ holdings }: Sheet, account: AccountId, { carried, traded }: Holding): void {
  if (carried === 0n && !traded) holdings.delete(account);
}

/** Moves a position, by a negative quantity for a sale. Without a price the move is not one to be marked. */
function move(sheet: Sheet, account: AccountId, quantity: Quantity, price: Price | undefined): void {
  const holding = ensure(sheet.holdings, account, noHolding);
  const position = holding.carried + holding.bought;
  sheet.openInterest += positive(position + quantity) - positive(position);
  if (price === undefined || isOption(sheet.contract)) {
    holding.carried += quantity;
    return dropIfEmpty(sheet, account, holding);
  }
  holding.bought += quantity;
  holding.cost += quantity * price;
  holding.traded = true;
}

function trade(state: MarkToMarketState, event: Event<'Traded'>, now: Moment): void {
  const { price, quantity, kind, voids } = event;
  const sheet = sheetOf(state, event.symbol);
  move(sheet, event.buyer, quantity, price);
  move(sheet, event.seller, -quantity, price);
  if (kind === 'continuous' || kind === 'auction') addPrint(sheet.prints, event.trade, now, price, quantity);
  else if (voids !== undefined) voidPrint(sheet.prints, voids, price, quantity);
}

function endLots({ sheets }: MarkToMarketState, { account, symbol, quantity }: Event<'LotsEnded'>): void {
  const sheet = sheets.get(symbol);
  const holding = sheet?.holdings.get(account);
  if (sheet && holding) move(sheet, account, holding.carried + holding.bought > 0n ? -quantity : quantity, undefined);
}

/** What has yet to be marked goes with the position. */
function transfer({ holdings }: Sheet, { account, toAccount }: Event<'PositionTransferred'>): void {
  const moved = known(holdings.get(account), 'the position that is transferred');
  const holding = ensure(holdings, toAccount, noHolding);
  holding.carried += moved.carried;
  holding.bought += moved.bought;
  holding.cost += moved.cost;
  holding.traded ||= moved.traded;
  holdings.delete(account);
}

/** Delivery marks the lots of an exercise itself (O9), and on a future's last day books none. */
function carryForward({ sheets }: MarkToMarketState, { account, symbol }: Event<'VariationDue'>): void {
  const sheet = sheets.get(symbol);
  const holding = sheet?.holdings.get(account);
  if (!sheet || !holding?.traded) return;
  holding.carried += holding.bought;
  holding.bought = 0n;
  holding.cost = 0n;
  holding.traded = false;
  dropIfEmpty(sheet, account, holding);
}

function endDay({ sheets }: MarkToMarketState): void {
  for (const [symbol, sheet] of sheets) {
    if (sheet.contract.expired && sheet.holdings.size === 0) sheets.delete(symbol);
    sheet.markedAt = sheet.contract.settlementPrice;
    sheet.prints = [];
    sheet.bid = sheet.ask = sheet.committee = sheet.livePrice = undefined;
  }
}

/** Folds an event into the sheet that it names. */
const onSheet =
  <Named extends { symbol: ContractId }>(fold: (sheet: Sheet, event: Named) => void) =>
  (state: MarkToMarketState, event: Named): void =>
    fold(sheetOf(state, event.symbol), event);

export const sheetFolds: Folds<MarkToMarketState> = {
  ContractListed: ({ reference, sheets }, { symbol }) => sheets.set(symbol, emptySheet(contractOf(reference, symbol))),
  ContractAdjusted: onSheet((sheet, { after }) => (sheet.markedAt = after.reference)),
  ContractAmended: onSheet((sheet) => (sheet.markedAt = sheet.contract.settlementPrice)),
  PriceCorrected: onSheet((sheet, { price }) => {
    sheet.markedAt = price;
    sheet.idleDays = 0;
  }),
  PositionTransferred: onSheet(transfer),
  Traded: trade,
  LotsBooked: onSheet((sheet, { account, side, quantity, price }) =>
    move(sheet, account, signed(side, quantity), price),
  ),
  LotsEnded: endLots,
  VariationDue: carryForward,
  SessionClosed: onSheet((sheet, { bid, ask }) => {
    sheet.bid = bid;
    sheet.ask = ask;
  }),
  CommitteePriceSet: onSheet((sheet, { date, price }) => (sheet.committee = { date, price })),
  PriceFixed: onSheet((sheet, { source }) => {
    sheet.idleDays = source === 'carried' || source === 'theoretical' ? sheet.idleDays + 1 : 0;
  }),
  LivePriced: onSheet((sheet, { price }) => (sheet.livePrice = price)),
  DayEnded: endDay,
};
