import { compareIds, firstIndexWhere } from '@payapay/kernel';
import type { Event, Folds } from '@payapay/messages';
import { movedDate, sessionOn } from './calendar';
import { type Contract, contractOf, productOf, type Reference } from './state';

export interface HasReference {
  reference: Reference;
}

/** Brings what is derived from the calendar up to date. */
function refresh(reference: Reference): void {
  for (const product of reference.products.values()) product.session = sessionOn(reference, product, reference.today);
}

function list({ reference }: HasReference, event: Event<'ContractListed'>): void {
  const { symbol, strike, basePrice, future } = event;
  const product = productOf(reference, event.product);
  const contract: Contract = {
    symbol,
    product,
    listing: event,
    lastDay: movedDate(reference, product, event.lastDay),
    expired: false,
    size: product.terms.size,
    assetUnits: product.terms.assetUnits,
    strike,
    future: future === undefined ? undefined : contractOf(reference, future),
    settlementPrice: basePrice,
    pricedOn: undefined,
    openInterest: 0n,
    discoveredPrice: undefined,
    band: undefined,
    limits: undefined,
    phase: 'closed',
    round: undefined,
    halted: false,
    haltedAtClose: false,
    extension: undefined,
  };
  const { contracts, live } = reference;
  contracts.set(symbol, contract);
  live.splice(
    firstIndexWhere(live, (other) => compareIds(other.symbol, symbol) > 0),
    0,
    contract,
  );
}

/** Folds an event into the contract that it names. */
const onContract =
  <Named extends { symbol: string }>(fold: (contract: Contract, event: Named, reference: Reference) => void) =>
  ({ reference }: HasReference, event: Named): void =>
    fold(contractOf(reference, event.symbol), event, reference);

export const referenceFolds: Folds<HasReference> = {
  DayBegan({ reference }, { date }) {
    reference.today = date;
    refresh(reference);
  },
  HolidayDeclared({ reference }, { date }) {
    reference.holidays.add(date);
    for (const contract of reference.live)
      contract.lastDay = movedDate(reference, contract.product, contract.listing.lastDay);
    refresh(reference);
  },
  ProductDefined({ reference }, { terms }) {
    reference.products.set(terms.product, { id: terms.product, terms, measures: {}, changedHours: [] });
    refresh(reference);
  },
  HoursChanged({ reference }, { product, from, hours }) {
    productOf(reference, product).changedHours.push({ from, hours });
    refresh(reference);
  },
  MeasuresSet({ reference }, { product, measures }) {
    productOf(reference, product).measures = measures;
  },
  WithdrawalsLimited({ reference }, { amount }) {
    reference.withdrawalLimit = amount;
  },
  ContractListed: list,
  AssetPriced: ({ reference }, { asset, price }) => reference.assetPrices.set(asset, price),
  AssetAdjusted: ({ reference }, { asset, price }) => reference.assetPrices.set(asset, price),

  ContractAdjusted: onContract((contract, { after }) => {
    contract.size = after.size;
    contract.assetUnits = after.assetUnits;
    contract.strike = after.strike;
    contract.settlementPrice = after.reference;
  }),
  PriceFixed: onContract((contract, { price, openInterest }, { today }) => {
    contract.settlementPrice = price;
    contract.pricedOn = today;
    contract.openInterest = openInterest;
    contract.discoveredPrice = undefined;
  }),
  DiscoveryEnded: onContract((contract, { price }) => (contract.discoveredPrice = price)),
  BandSet: onContract((contract, { band }) => (contract.band = band)),
  LimitsSet: onContract((contract, { limits }) => (contract.limits = limits)),
  PhaseChanged: onContract((contract, { phase, round }) => {
    contract.phase = phase;
    contract.round = round;
  }),
  Halted: onContract((contract) => (contract.halted = true)),
  Resumed: onContract((contract) => (contract.halted = false)),
  SessionExtended: onContract((contract, { queued }) => (contract.extension = { queued, running: false })),
  SessionClosed: onContract((contract, { halted }) => {
    contract.haltedAtClose = halted;
    if (contract.extension) contract.extension.running = true;
  }),

  DayEnded({ reference }, { date }) {
    reference.lastDayEnd = date;
    for (const contract of reference.live) {
      contract.expired = contract.lastDay <= date;
      contract.extension = undefined;
    }
    reference.live = reference.live.filter((contract) => !contract.expired);
  },
};
