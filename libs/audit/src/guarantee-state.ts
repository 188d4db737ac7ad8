import { type BrokerId, known, type Moment, sortedById } from '@payapay/kernel';
import { type Event, evolveBy, type Folds, GUARANTEE_TERMS, PLEDGE, portfolioPositions } from '@payapay/messages';
import {
  about,
  account,
  broker,
  list,
  object,
  oneOf,
  optional,
  portfolio,
  rials,
  timestamp,
  type ValueOf,
} from '@payapay/schema';
import { Ledger } from './ledger';

const brokerView = object({
  broker,
  cash: about(rials, 'Its cash collateral.'),
  required: about(rials, 'As the last day end fixed it (S3).'),
  contribution: rials,
  due: rials,
  call: about(rials, 'Its unmet collateral call, as it was last told (S4); 0 without one.'),
  deadline: optional(timestamp),
  default: optional(oneOf('open', 'closed')),
  owes: about(rials, 'What it has yet to repay of its loss (F7).'),
});

/** Collateral, the fund and defaults, as they stood. */
export const guaranteeView = object({
  terms: optional(object(GUARANTEE_TERMS), 'Absent while the market is not guarded (S1).'),
  bank: about(rials, 'All money paid in, less all paid out (S6).'),
  fund: about(rials, "The brokers' contributions."),
  capital: rials,
  brokers: list(brokerView),
  pledges: about(list(object(PLEDGE)), 'Those that had not been released or realised.'),
  offers: about(list(object({ portfolio, account, positions: portfolioPositions })), 'Open auctions (F5).'),
});
export type GuaranteeView = ValueOf<typeof guaranteeView>;

type Standing = Omit<ValueOf<typeof brokerView>, 'cash' | 'contribution'>;

interface State {
  terms?: GuaranteeView['terms'];
  brokers: Map<BrokerId, Standing>;
  pledges: Map<string, GuaranteeView['pledges'][number]>;
  offers: Map<string, GuaranteeView['offers'][number]>;
}

const standingOf = ({ brokers }: State, id: BrokerId): Standing => known(brokers.get(id), `the broker ${id}`);
const update = (state: State, id: BrokerId, changes: Partial<Standing>): Standing =>
  Object.assign(standingOf(state, id), changes);

const folds: Folds<State> = {
  GuaranteeConfigured(state, { minimum, share, cashShare, deadline, assessments }) {
    state.terms = { minimum, share, cashShare, deadline, assessments };
  },
  BrokerRegistered: ({ brokers }, { broker }) =>
    brokers.set(broker, { broker, required: 0n, due: 0n, call: 0n, owes: 0n }),
  CollateralPledged: ({ pledges }, { pledge, broker, kind, amount, quantity, expires, issuer }) =>
    pledges.set(pledge, { pledge, broker, kind, amount, quantity, expires, issuer }),
  PledgeReleased: ({ pledges }, { pledge }) => pledges.delete(pledge),
  PledgeRealised: ({ pledges }, { pledge }) => pledges.delete(pledge),
  CollateralJudged: (state, { broker, required, call, deadline }) =>
    update(state, broker, { required, call, deadline }),
  CollateralCallMet: (state, { broker }) => update(state, broker, { call: 0n, deadline: undefined }),
  CollateralCallRenewed: (state, { broker, call, deadline }) => update(state, broker, { call, deadline }),
  CollateralCallOverdue: (state, { broker, call }) => update(state, broker, { call }),
  DueSet: (state, { broker, due }) => update(state, broker, { due }),
  DefaultDeclared: (state, { broker }) => update(state, broker, { default: 'open', due: 0n }),
  DefaultClosed: (state, { broker }) => update(state, broker, { default: 'closed' }),
  BrokerReinstated: (state, { broker }) => update(state, broker, { default: undefined }),
  LossShared(state, { defaulter, layer, amount }) {
    if (layer !== 'contribution') standingOf(state, defaulter).owes += amount;
  },
  LossRepaid: (state, { defaulter, amount }) => (standingOf(state, defaulter).owes -= amount),
  PortfolioOffered: ({ offers }, { portfolio, account, positions }) =>
    offers.set(portfolio, { portfolio, account, positions }),
  PortfolioAwarded: ({ offers }, { portfolio }) => offers.delete(portfolio),
  OfferLapsed: ({ offers }, { portfolio }) => offers.delete(portfolio),
};
const evolve = evolveBy(folds);

/** Follows a log's events, and says how the guarantee stands after them. */
export class GuaranteeState {
  private readonly ledger = new Ledger();
  private readonly state: State = { brokers: new Map(), pledges: new Map(), offers: new Map() };

  follow(event: Event, now: Moment): void {
    this.ledger.follow(event);
    evolve(this.state, event, now);
  }

  view(): GuaranteeView {
    const { terms, brokers, pledges, offers } = this.state;
    const { totals, collateral, contributions } = this.ledger;
    return {
      terms,
      bank: totals.bank,
      fund: totals.fund,
      capital: totals.capital,
      brokers: sortedById(brokers.values(), (each) => each.broker).map((each) => ({
        ...each,
        cash: collateral.get(each.broker) ?? 0n,
        contribution: contributions.get(each.broker) ?? 0n,
      })),
      pledges: [...pledges.values()],
      offers: [...offers.values()],
    };
  }
}
