import {
  compareIds,
  type ContractId,
  ensure,
  firstIndexWhere,
  type JalaliDate,
  momentOf,
  type ProductId,
} from '@payapay/kernel';
import type { Event, Folds } from '@payapay/messages';
import { movedDate, sessionOn, termsOn } from './calendar';
import { type Contract, contractOf, liveInProduct, type Product, productOf, type Reference } from './state';

export interface HasReference {
  reference: Reference;
}

/** Brings today's session up to date with the calendar. */
function refresh(reference: Reference, product: Product): void {
  product.session = sessionOn(reference, product, reference.today);
}

/** G3: dates move by the calendar that is known when they are used. Without a product, everyone's do. */
function followCalendar(reference: Reference, only?: ProductId): void {
  for (const product of only === undefined ? reference.products.values() : [productOf(reference, only)]) {
    for (const contract of liveInProduct(reference, product)) {
      contract.lastDay = movedDate(reference, product, contract.listing.lastDay);
    }
    refresh(reference, product);
  }
}

function dropExpired(reference: Reference): void {
  const isLive = ({ expired }: Contract): boolean => !expired;
  reference.live = reference.live.filter(isLive);
  for (const [product, live] of reference.liveByProduct) reference.liveByProduct.set(product, live.filter(isLive));
}

/** The events after which a date may fall on another day. */
export const CALENDAR_EVENTS = ['HolidayDeclared', 'HolidayRevoked', 'TermsScheduled', 'ContractAmended'] as const;

/** A product's own holidays, or else the market's. */
export const holidaysOf = (reference: Reference, product: ProductId | undefined): Set<JalaliDate> =>
  product === undefined ? reference.holidays : productOf(reference, product).holidays;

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
    haltedWithMarket: false,
    haltReason: undefined,
    haltedAtClose: false,
    extension: undefined,
  };
  reference.contracts.set(symbol, contract);
  addLive(reference, contract);
  // An option that is listed on a halted future is halted next, and for the same reason (O10).
  reference.haltReasons.named = contract.future?.haltReason;
}

/** Puts a contract among those that are live, in the order of their symbols. */
export function addLive({ live, liveByProduct }: Reference, contract: Contract): void {
  for (const contracts of [live, ensure(liveByProduct, contract.product.id, () => [])]) {
    const place = firstIndexWhere(contracts, (other) => compareIds(other.symbol, contract.symbol) > 0);
    contracts.splice(place, 0, contract);
  }
}

/** Prices from before a load have no part in its margins, and those that it brings are no day end's to correct. */
function forgetPricingDates({ reference }: HasReference): void {
  for (const contract of reference.contracts.values()) contract.pricedOn = undefined;
}

/** Folds an event into the contract that it names. */
const onContract =
  <Named extends { symbol: ContractId }>(fold: (contract: Contract, event: Named, reference: Reference) => void) =>
  ({ reference }: HasReference, event: Named): void =>
    fold(contractOf(reference, event.symbol), event, reference);

export const referenceFolds: Folds<HasReference> = {
  DayBegan({ reference }, { date }) {
    reference.today = date;
    for (const product of reference.products.values()) refresh(reference, product);
  },
  HolidayDeclared({ reference }, { date, product }) {
    holidaysOf(reference, product).add(date);
    followCalendar(reference, product);
  },
  HolidayRevoked({ reference }, { date, product }) {
    holidaysOf(reference, product).delete(date);
    followCalendar(reference, product);
  },
  ClockReleased: ({ reference }, { upTo }) => (reference.clockReleasedAt = momentOf(upTo)),
  DayEndTimeSet: ({ reference }, { from, dayEndMinutes }) => reference.dayEndTimes.push({ from, dayEndMinutes }),
  DayEndHeld: ({ reference }, { until }) => (reference.dayEndHeldTo = momentOf(until)),
  DayEndReleased: ({ reference }, _, now) => (reference.dayEndHeldTo = now),
  ProductDefined({ reference }, { terms }) {
    const [id, periods] = [terms.product, [{ from: '', terms }]];
    reference.products.set(id, { id, terms, periods, holidays: new Set(), measures: {}, changedHours: [] });
    refresh(reference, productOf(reference, id));
  },
  TermsScheduled({ reference }, { from, terms }) {
    const { periods } = productOf(reference, terms.product);
    const place = firstIndexWhere(periods, (period) => period.from >= from);
    periods.splice(place, periods[place]?.from === from ? 1 : 0, { from, terms });
    followCalendar(reference, terms.product);
  },
  TermsChanged({ reference }, event) {
    const product = productOf(reference, event.product);
    product.terms = termsOn(product, reference.today);
  },
  HoursChanged({ reference }, { product, from, hours }) {
    productOf(reference, product).changedHours.push({ from, hours });
    refresh(reference, productOf(reference, product));
  },
  MeasuresSet({ reference }, { product, measures }) {
    productOf(reference, product).measures = measures;
  },
  WithdrawalsLimited({ reference }, { amount }) {
    reference.withdrawalLimit = amount;
  },
  ProtectionsConfigured({ reference }, { type, ...protections }) {
    reference.protections = protections;
  },
  QuotasSet({ reference }, { type, broker, ...quotas }) {
    reference.quotas.set(broker, quotas);
  },
  KeyIssued({ reference }, { name, role }) {
    if (role === 'broker') reference.brokersKeys.add(name);
  },
  ContractListed: list,
  ContractAmended: onContract((contract, listing, reference) => {
    if (listing.basePrice !== contract.listing.basePrice) contract.settlementPrice = listing.basePrice;
    contract.listing = listing;
    followCalendar(reference, contract.product.id);
  }),
  ContractDelisted: onContract((contract, _, reference) => {
    contract.expired = true;
    contract.extension = undefined;
    dropExpired(reference);
  }),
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
  OpeningCommitted: forgetPricingDates,
  PriceLoaded: onContract((contract, { price, date }) => {
    contract.settlementPrice = price;
    contract.pricedOn = date;
    contract.discoveredPrice = undefined;
  }),
  LotLoaded: onContract((contract, { side, quantity }) => (contract.openInterest += side === 'buy' ? quantity : 0n)),
  OpeningLoaded: forgetPricingDates,
  PriceCorrected: onContract((contract, { price }) => (contract.settlementPrice = price)),
  DiscoveryEnded: onContract((contract, { price }) => (contract.discoveredPrice = price)),
  BandSet: onContract((contract, { band }) => (contract.band = band)),
  LimitsSet: onContract((contract, { limits }) => (contract.limits = limits)),
  PhaseChanged: onContract((contract, { phase, round }) => {
    contract.phase = phase;
    contract.round = round;
  }),
  Halt: ({ reference }, { market }) => (reference.haltReasons[market ? 'market' : 'named'] = undefined),
  HaltExplained: ({ reference }, { market, reason }) => (reference.haltReasons[market ? 'market' : 'named'] = reason),
  Halted: onContract((contract, { withMarket = false }, { haltReasons }) => {
    contract.halted = true;
    contract.haltReason = haltReasons[withMarket ? 'market' : 'named'];
    contract.haltedWithMarket = withMarket;
  }),
  Resumed: onContract((contract) => {
    contract.halted = contract.haltedWithMarket = false;
    contract.haltReason = undefined;
  }),
  MarketHalted: ({ reference }) => (reference.marketHalted = true),
  MarketResumed: ({ reference }) => (reference.marketHalted = false),
  SessionExtended: onContract((contract, { queued }) => (contract.extension = { queued, running: false })),
  SessionClosed: onContract((contract, { halted }) => {
    contract.haltedAtClose = halted;
    if (contract.extension) contract.extension.running = true;
  }),
  LotsEnded({ reference }, { symbol, exercisedOn }) {
    if (exercisedOn !== undefined) ensure(reference.awaitedExercises, symbol, () => new Set()).add(exercisedOn);
  },
  ExerciseSettled({ reference: { awaitedExercises } }, { symbol, exercisedOn }) {
    awaitedExercises.get(symbol)?.delete(exercisedOn);
    if (awaitedExercises.get(symbol)?.size === 0) awaitedExercises.delete(symbol);
  },

  DayEnded({ reference }, { date }) {
    reference.lastDayEnd = date;
    for (const contract of reference.live) {
      contract.expired = contract.lastDay <= date;
      contract.extension = undefined;
    }
    dropExpired(reference);
  },
};
