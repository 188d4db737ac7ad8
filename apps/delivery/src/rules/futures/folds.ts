import { type AccountId, addTo, type ContractId, ensure, type Quantity } from '@payapay/kernel';
import { type Folds, setsLastPrice } from '@payapay/messages';
import { contractOf } from '@payapay/reference';
import type { Delivery, DeliveryState, Notice } from '../state';
import { brokerChargedFor } from './quota';

const deliveryOf = ({ deliveries }: DeliveryState, symbol: ContractId): Delivery =>
  ensure(deliveries, symbol, () => ({
    notices: new Map(),
    blocked: new Map(),
    pairs: new Map(),
    rollOvers: new Set(),
    emptyNotices: new Map(),
  }));

const partnersOf = (state: DeliveryState, symbol: ContractId, buyer: AccountId): Map<AccountId, Quantity> =>
  ensure(deliveryOf(state, symbol).pairs, buyer, () => new Map<AccountId, Quantity>());

function countIfEmpty(state: DeliveryState, symbol: ContractId, account: AccountId): void {
  const broker = brokerChargedFor(state, { account, symbol });
  const { emptyNotices } = deliveryOf(state, symbol);
  if (broker !== undefined) emptyNotices.set(broker, (emptyNotices.get(broker) ?? 0) + 1);
}

export const futureFolds: Folds<DeliveryState> = {
  Traded({ reference, lastPrices }, { symbol, kind, price, lastPrice }) {
    if (contractOf(reference, symbol).settlementPrice !== undefined) return;
    if (setsLastPrice(kind)) lastPrices.set(symbol, price);
    else if (kind === 'bust') lastPrices.set(symbol, lastPrice);
  },
  NoticeGiven(state, { symbol, account, quantity, settlement }) {
    countIfEmpty(state, symbol, account);
    deliveryOf(state, symbol).notices.set(account, { quantity, settlement, counted: undefined });
  },
  CloseNotices(state, { symbol }) {
    const { delivery, policies } = contractOf(state.reference, symbol).product.terms;
    if (delivery.openingIsNotice && policies.notices === 'required') {
      deliveryOf(state, symbol).newestAtDeadline = state.serial;
    }
  },
  NoticeImplied(state, { symbol, account, quantity }) {
    ensure(deliveryOf(state, symbol).notices, account, (): Notice => ({ settlement: 'physical' })).counted = quantity;
  },
  NoticeCounted(state, { symbol, account, quantity }) {
    const notice = deliveryOf(state, symbol).notices.get(account);
    if (notice) notice.counted = quantity;
  },
  UnitsBlocked: (state, { symbol, account, contracts }) => deliveryOf(state, symbol).blocked.set(account, contracts),
  PairAnnounced: (state, { symbol, buyer, seller, quantity }) => partnersOf(state, symbol, buyer).set(seller, quantity),
  OffClearingFiled(state, { symbol, buyer, seller, quantity }) {
    addTo(partnersOf(state, symbol, buyer), seller, -quantity);
    for (const account of [buyer, seller]) {
      const notice = deliveryOf(state, symbol).notices.get(account);
      if (notice?.counted !== undefined) notice.counted -= quantity;
    }
  },
  RollOverRequested(state, { symbol, account }) {
    countIfEmpty(state, symbol, account);
    deliveryOf(state, symbol).rollOvers.add(account);
  },
  DayEnded({ reference, registers, deliveries, lastPrices }) {
    lastPrices.clear();
    for (const symbol of deliveries.keys()) {
      if (contractOf(reference, symbol).expired && !registers.has(symbol)) deliveries.delete(symbol);
    }
  },
};
