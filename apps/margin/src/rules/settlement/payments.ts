import {
  type AccountId,
  addTo,
  type ContractId,
  ensure,
  invariant,
  type JalaliDate,
  type Rials,
  sortedById,
  sumOf,
} from '@payapay/kernel';
import { type Decision, type Fees, type Folds, NO_FEES, totalOf } from '@payapay/messages';
import { addBusinessDays, contractOf } from '@payapay/reference';
import { accountOf } from '../state/accounts';
import type { MarginState } from '../state';
import type { Dues, DuesBySettlement, Party } from '../state/dues';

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
];
/** The exchange and the regulator need no id. */
const SOLE = '';

const noDues = (): Dues => Object.fromEntries(PARTIES.map((party) => [party, new Map()])) as Dues;
const noSettlements = (): DuesBySettlement => ({ daily: noDues(), final: noDues() });

const duesIn = ({ dues, reference }: MarginState, symbol: ContractId): DuesBySettlement =>
  ensure(dues, contractOf(reference, symbol).product, noSettlements);

/** An account receives `cash`, and pays `fees`. */
function owe(state: MarginState, dues: Dues, account: AccountId, cash: Rials, fees: Fees): void {
  const { id } = accountOf(state, account).broker;
  const net = cash - totalOf(fees);
  if (net !== 0n) addTo(dues.clients, id, net);
  if (fees.broker !== 0n) addTo(dues.brokerFees, id, fees.broker);
  if (fees.exchange !== 0n) addTo(dues.exchange, SOLE, fees.exchange);
  if (fees.regulator !== 0n) addTo(dues.regulator, SOLE, fees.regulator);
}

/** For money that belongs to no product, and so is netted into the payments of the same day. */
export function oweToday(state: MarginState, account: AccountId, cash: Rials, fees: Fees = NO_FEES): void {
  owe(state, ensure(state.dues, undefined, noSettlements).daily, account, cash, fees);
}

export const paymentFolds: Folds<MarginState> = {
  TradeBooked(state, { symbol, buyer, seller, premium = 0n }) {
    const { daily } = duesIn(state, symbol);
    owe(state, daily, buyer.account, -premium, buyer.fees);
    owe(state, daily, seller.account, premium, seller.fees);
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
  DayEnded: ({ dues }) => dues.clear(),
};

function byValueDate({ dues, reference }: MarginState): Map<JalaliDate, Dues> {
  const dates = new Map<JalaliDate, Dues>();
  for (const [product, { daily, final }] of dues) {
    const { valueDays, finalValueDays } = product?.terms.policies ?? { valueDays: 0, finalValueDays: 0 };
    for (const [owed, days] of [[daily, valueDays] as const, [final, finalValueDays] as const]) {
      const valueDate = product ? addBusinessDays(reference, product, reference.today, days) : reference.today;
      const net = ensure(dates, valueDate, noDues);
      for (const party of PARTIES) for (const [id, amount] of owed[party]) addTo(net[party], id, amount);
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
