import { type AccountId, type ContractId, ensure, type ProductId } from '@payapay/kernel';
import { type Event, foldEach, type Folds } from '@payapay/messages';
import {
  CALENDAR_EVENTS,
  type Contract,
  contractOf,
  isOption,
  isPricedPerContract,
  liveInProduct,
  pairsOptions,
  productOf,
} from '@payapay/reference';
import { accountOf } from '../state/accounts';
import type { MarginState } from '../state';
import { CACHE } from '../state/cache';
import { closeGroupsDay, hasLimits, joinGroup, productsWithMovedSeries, regroup } from './limit-groups';
import { endLots, loseCover, noteChange, tradeLots, transferLots } from './lots';
import { awaitedHoldingOf, type Holding, keepHolding } from '../state/positions';

const named = (state: MarginState, { account, symbol }: { account: AccountId; symbol: ContractId }): Holding =>
  keepHolding(state, accountOf(state, account), symbol);

/** Folds an event into the holding that it names. */
const onHolding =
  <Named extends { account: AccountId; symbol: ContractId }>(fold: (holding: Holding, event: Named) => void) =>
  (state: MarginState, event: Named): void => {
    const holding = named(state, event);
    fold(holding, event);
    noteChange(state, holding);
  };

/** At the day end today's lots become an earlier day's. Caches and empty holdings are dropped. */
function closeDay({ accounts }: MarginState): void {
  for (const account of accounts.values()) {
    account[CACHE] = undefined;
    for (const holding of account.holdings.values()) {
      holding.today = holding[CACHE] = undefined;
      if (holding.position === 0n && !holding.buys && !holding.sells) account.holdings.delete(holding.contract.symbol);
    }
    account.hasGuarantee &&= [...account.holdings.values()].some(({ guarantee }) => guarantee);
  }
}

/**
 * Records a corporate action's adjustment. Futures lots that mirror trades opened today have been marked on the old
 * terms, so they count as an earlier day's.
 */
function adjust(state: MarginState, { symbol, before, after }: Event<'ContractAdjusted'>): void {
  const contract = contractOf(state.reference, symbol);
  const [was, is] = isPricedPerContract(contract) ? [1n, 1n] : [before.size, after.size];
  const drop = (before.reference ?? 0n) * was - (after.reference ?? 0n) * is;
  ensure(state.adjustments, contract, () => []).push({ serial: state.nextLot, multiplier: was, drop });
  if (isOption(contract)) return;
  for (const { holdings } of state.accounts.values()) {
    const holding = holdings.get(symbol);
    if (holding) holding.today = undefined;
  }
}

/** Starts or stops counting a product's positions when it gains or loses its limits. */
function followLimits(state: MarginState, event: { product: ProductId }): void {
  const product = productOf(state.reference, event.product);
  const isCounted = liveInProduct(state.reference, product).some((contract) => state.limitGroups.has(contract));
  if (isCounted !== hasLimits(product)) regroup(state, product);
}

function notePairing({ pairedProducts }: MarginState, { product, future }: Contract): void {
  if (!pairsOptions(product)) return;
  pairedProducts.add(product.id);
  if (future) pairedProducts.add(future.product.id);
}

export const positionFolds: Folds<MarginState> = {
  TradeBooked(state, { symbol, quantity, price, buyer, seller }) {
    const bought = keepHolding(state, accountOf(state, buyer.account), symbol);
    tradeLots(state, bought, { side: 'buy', quantity, price, covered: false });
    const sold = keepHolding(state, accountOf(state, seller.account), symbol);
    tradeLots(state, sold, { side: 'sell', quantity, price, covered: seller.covered === true });
  },
  LotsBooked: (state, event) => tradeLots(state, named(state, event), event),
  LotsEnded: onHolding((holding, { quantity }) => endLots(holding, quantity)),
  CoverLost(state, event) {
    const { account, symbol, quantity, exercisedOn } = event;
    const holding = exercisedOn
      ? awaitedHoldingOf(accountOf(state, account), symbol, exercisedOn)
      : named(state, event);
    loseCover(holding, quantity);
    noteChange(state, holding);
  },
  UnitsBlocked: onHolding((holding, { contracts }) => (holding.blocked = contracts)),
  PositionTransferred: (state, event) =>
    transferLots(state, named(state, event), named(state, { account: event.toAccount, symbol: event.symbol })),
  ContractAdjusted: adjust,

  ContractListed(state, { symbol }) {
    const contract = contractOf(state.reference, symbol);
    if (hasLimits(contract.product)) joinGroup(state, contract);
    notePairing(state, contract);
  },
  MeasuresSet: followLimits,
  TermsChanged(state, event) {
    followLimits(state, event);
    const product = productOf(state.reference, event.product);
    for (const contract of liveInProduct(state.reference, product)) notePairing(state, contract);
  },
  ...foldEach<MarginState, (typeof CALENDAR_EVENTS)[number]>(CALENDAR_EVENTS, (state) => {
    for (const product of productsWithMovedSeries(state)) regroup(state, product);
  }),

  // Once after the variation, and again for the futures that exercises have opened since (O9).
  PostCharges(state) {
    closeDay(state);
    state.dayIsEnding = true;
  },
  DayEnded(state) {
    closeDay(state);
    closeGroupsDay(state);
    state.dayIsEnding = false;
  },
};
