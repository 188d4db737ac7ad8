import {
  type AccountId,
  addTo,
  type BrokerId,
  type ContractId,
  ensure,
  invariant,
  type JalaliDate,
  type Rials,
  sortedById,
  sumOf,
} from '@payapay/kernel';
import {
  type Decision,
  type Event,
  type Fees,
  type Folds,
  type Layer,
  NO_FEES,
  type TradeLeg,
  totalOf,
} from '@payapay/messages';
import { addBusinessDays, contractOf } from '@payapay/reference';
import { accountOf } from '../state/accounts';
import type { MarginState } from '../state';
import type { Dues, DuesBySettlement, Party } from '../state/dues';
import { feeEarner } from './fee-earner';

const PARTIES: readonly Party[] = [
  'clients',
  'brokerFees',
  'exchange',
  'regulator',
  'warehouse',
  'collateral',
  'fund',
  'assessment',
  'capital',
  'tax',
];
/** The exchange, the regulator, the house's capital and tax need no id. */
const SOLE = '';

const noDues = (): Dues => Object.fromEntries(PARTIES.map((party) => [party, new Map()])) as Dues;
const noSettlements = (): DuesBySettlement => ({ daily: noDues(), final: noDues() });

const duesIn = ({ dues, reference }: MarginState, symbol: ContractId): DuesBySettlement =>
  ensure(dues, contractOf(reference, symbol).product, noSettlements);

const duesToday = ({ dues }: MarginState): Dues => ensure(dues, undefined, noSettlements).daily;

/** An account receives `cash`, and pays `fees`. The broker's fee goes to its present broker, unless an `earner` is named. */
function owe(state: MarginState, dues: Dues, account: AccountId, cash: Rials, fees: Fees, earner?: BrokerId): void {
  const net = cash - totalOf(fees);
  if (net !== 0n) addTo(dues.clients, account, net);
  if (fees.broker !== 0n) addTo(dues.brokerFees, earner ?? accountOf(state, account).broker.id, fees.broker);
  if (fees.exchange !== 0n) addTo(dues.exchange, SOLE, fees.exchange);
  if (fees.regulator !== 0n) addTo(dues.regulator, SOLE, fees.regulator);
  if (fees.tax) addTo(dues.tax, SOLE, fees.tax);
}

/** For money that belongs to no product, and so is netted into the payments of the same day. */
export function oweToday(state: MarginState, account: AccountId, cash: Rials, fees: Fees = NO_FEES): void {
  owe(state, duesToday(state), account, cash, fees);
}

function oweLeg(
  state: MarginState,
  { symbol, voids }: Event<'TradeBooked'>,
  dues: Dues,
  leg: TradeLeg,
  premium: Rials,
): void {
  const earner = voids === undefined ? undefined : feeEarner(state, accountOf(state, leg.account), symbol, voids);
  owe(state, dues, leg.account, premium, leg.fees, earner);
}

/**
 * A broker's collateral pays an account, or is repaid if the amount is negative (M8). Only a guarded market nets this:
 * in any other, `clients` is what the accounts gained or lost, whoever bears it.
 */
function oweCover(
  state: MarginState,
  { account, broker }: Event<'DeficitCovered' | 'DebtRepaid'>,
  amount: Rials,
): void {
  if (!state.guarded) return;
  oweToday(state, account, amount);
  addTo(duesToday(state).collateral, broker, -amount);
}

const PAYERS: Record<Layer, Party> = {
  contribution: 'fund',
  capital: 'capital',
  fund: 'fund',
  assessment: 'assessment',
  exchange: 'exchange',
};

/** A layer's payer pays the defaulter's collateral (F6), or is repaid if the amount is negative (F7). */
function oweLoss(
  state: MarginState,
  { defaulter, layer, broker }: Event<'LossShared' | 'LossRepaid'>,
  amount: Rials,
): void {
  const dues = duesToday(state);
  addTo(dues[PAYERS[layer]], broker ?? SOLE, -amount);
  addTo(dues.collateral, defaulter, amount);
}

export const paymentFolds: Folds<MarginState> = {
  TradeBooked(state, trade) {
    const { symbol, buyer, seller, premium = 0n } = trade;
    const { daily } = duesIn(state, symbol);
    oweLeg(state, trade, daily, buyer, -premium);
    oweLeg(state, trade, daily, seller, premium);
  },
  LotsBooked(state, { symbol, account, premium = 0n }) {
    owe(state, duesIn(state, symbol).daily, account, premium, NO_FEES);
  },
  VariationDue(state, { symbol, account, amount }) {
    owe(state, duesIn(state, symbol).daily, account, amount, NO_FEES);
  },
  VariationCorrected(state, { symbol, account, amount }) {
    owe(state, duesIn(state, symbol).daily, account, amount, NO_FEES);
  },
  Settled(state, { symbol, account, cash, fees }) {
    owe(state, duesIn(state, symbol).final, account, cash, fees);
  },
  StorageCharged(state, { symbol, account, warehouse, amount }) {
    const { final } = duesIn(state, symbol);
    owe(state, final, account, -amount, NO_FEES);
    addTo(final.warehouse, warehouse, amount);
  },
  PortfolioCharged: (state, { account, amount }) => oweToday(state, account, amount),
  DeficitCovered: (state, event) => oweCover(state, event, event.amount),
  DebtRepaid: (state, event) => oweCover(state, event, -event.amount),
  LossShared: (state, event) => oweLoss(state, event, event.amount),
  LossRepaid: (state, event) => oweLoss(state, event, -event.amount),
  DayEnded: ({ dues }) => dues.clear(),
};

/** The dues of each value date, with each broker's accounts netted together. */
function byValueDate(state: MarginState): Map<JalaliDate, Dues> {
  const { dues, reference } = state;
  const dates = new Map<JalaliDate, Dues>();
  for (const [product, { daily, final }] of dues) {
    const { valueDays, finalValueDays } = product?.terms.policies ?? { valueDays: 0, finalValueDays: 0 };
    for (const [owed, days] of [[daily, valueDays] as const, [final, finalValueDays] as const]) {
      const valueDate = product ? addBusinessDays(reference, product, reference.today, days) : reference.today;
      const net = ensure(dates, valueDate, noDues);
      for (const party of PARTIES) {
        for (const [id, amount] of owed[party]) {
          addTo(net[party], party === 'clients' ? accountOf(state, id).broker.id : id, amount);
        }
      }
    }
  }
  return dates;
}

/**
 * One net amount for each party and value date (B3; TSE 35, 37; NRG 28). Those of each date sum to zero: if one
 * broker's clients gain 400 from another's, and each side owes the exchange 20, they are 380, −420 and 40.
 */
export function* paymentsDue(state: MarginState): Decision {
  for (const [valueDate, dues] of sortedById(byValueDate(state), ([date]) => date)) {
    const total = sumOf(PARTIES, (party) => sumOf(dues[party].values(), (amount) => amount));
    invariant(total === 0n, `the payments for ${valueDate} sum to zero, not to ${total}`);
    for (const party of PARTIES) {
      for (const [id, amount] of sortedById(dues[party], ([each]) => each)) {
        if (amount !== 0n) yield { type: 'PaymentDue', party, id: id === SOLE ? undefined : id, amount, valueDate };
      }
    }
  }
}
