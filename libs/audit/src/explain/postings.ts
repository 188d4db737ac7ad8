import { addTo, type Rials } from '@payapay/kernel';
import { type Event, type PostingEvent, postingsOf, type Purpose } from '@payapay/messages';
import { type Accounts, countsUpwards, explainAs, onWatched, type WatchedAccount } from './accounts';
import { type Provision, ruleOf } from './articles';
import { given } from './nodes';
import { chargeForPortfolio } from './portfolios';
import { chargeStorage, settle } from './settlements';
import { mark, markAgain, postCharges } from './trades';

type PostingType = PostingEvent['type'];
type Step<Type extends PostingType> = (state: Accounts, event: Event<Type>) => void;

/** What each of an event's postings gives to a watched account; negative if it takes. */
function* receiptsOf({ accounts }: Accounts, event: PostingEvent): Generator<[WatchedAccount, Purpose, Rials]> {
  for (const { from, to, amount, purpose } of postingsOf(event)) {
    for (const [{ ledger, id = '' }, received] of [
      [from, -amount],
      [to, amount],
    ] as const) {
      const watched = ledger === 'account' ? accounts.get(id) : undefined;
      if (watched) yield [watched, purpose, received];
    }
  }
}

/** For an amount that was asked for or chosen, and not worked out: each posting is a leaf, named after its event. */
const asRecorded =
  (provision?: Provision): Step<PostingType> =>
  (state, event) => {
    for (const [watched, purpose, received] of receiptsOf(state, event)) {
      const details = { about: { event: event.type }, source: state.source, rule: provision && ruleOf(provision) };
      explainAs(watched, purpose, given('posting', countsUpwards(purpose) ? -received : received, details));
    }
  };

/**
 * How each event that moves money is explained. A step's nodes must add up to the event's postings, or `slipsIn` finds
 * that their column does not.
 */
const STEPS: { [Type in PostingType]: Step<Type> } = {
  Deposited: asRecorded(),
  BalanceLoaded: asRecorded(),
  BookLoaded: asRecorded(),
  Withdrawn: asRecorded(),
  CollateralPosted: asRecorded(),
  CollateralWithdrawn: asRecorded(),
  PledgeRealised: asRecorded(),
  FundPaidIn: asRecorded(),
  FundPaidOut: asRecorded(),
  FeesPaidOut: asRecorded(),
  PaymentFailed: asRecorded(),
  LossShared: asRecorded(),
  LossRepaid: asRecorded(),
  PortfolioCharged: onWatched(chargeForPortfolio),
  EntryReversed: asRecorded(),
  BalanceAdjusted: asRecorded(),
  CashTransferred: asRecorded(),
  DeficitCovered: asRecorded('M8'),
  DebtRepaid: asRecorded('M8'),
  VariationDue: onWatched(mark),
  VariationCorrected: onWatched(markAgain),
  ChargesPosted: onWatched((watched, event, { source }) => postCharges(watched, event, source)),
  Settled: onWatched(settle),
  StorageCharged: onWatched(chargeStorage),
};

const stepOf = <Type extends PostingType>(type: Type): Step<Type> => STEPS[type];

/** Adds an event's postings to the watched accounts' columns, with the nodes that explain them. */
export function post(state: Accounts, event: PostingEvent): void {
  stepOf(event.type)(state, event);
  for (const [{ totals }, purpose, received] of receiptsOf(state, event)) addTo(totals, purpose, received);
}
