import { type AccountId, type BrokerId, type JalaliDate, known, type PledgeId, type Rials } from '@payapay/kernel';
import { type Event, type Folds, type Layer, type PostingEvent, postingsOf } from '@payapay/messages';
import { ruleOf } from './articles';
import { Book } from './books';
import { given, type Node, type Source } from './nodes';
import type { Terms } from './terms';

export interface Recorded<Type extends Event['type']> {
  event: Event<Type>;
  source: Source;
}

/** Money on its way through the layers: a loss (F6), or one day's recovery (F7). */
export interface Waterfall {
  total: Node;
  /** For each layer so far, its amount, and the shares of that. */
  layers: Map<Layer, { amount: Node; weights: Node; shares: Node[] }>;
}

/** What is kept of a broker. Every broker is followed, since one's loss falls on the others. */
export interface BrokerRecord {
  broker: BrokerId;
  accounts: Map<AccountId, ClientRecord>;
  cash: Book;
  contribution: Book;
  /** What the layers have borne for it, less what it has repaid. */
  loss: Book;
  pledges: Map<PledgeId, Recorded<'CollateralPledged'>>;
  demanded?: Node;
  due?: Node;
  inDefault: boolean;
  /** Its latest loss, with every contribution and the house's capital as they stood before it. */
  closing?: Waterfall & { contributions: Map<BrokerId, Rials>; capital: Rials };
  recovery?: Waterfall;
  /** By layer and payer, what it has yet to repay. The house is the payer ''. */
  owes: Map<Layer, Map<BrokerId, Rials>>;
  judged?: Recorded<'CollateralJudged'> & { date: JalaliDate };
}

interface ClientRecord {
  balance: Rials;
  required: Rials;
}

export interface Brokers extends Terms {
  brokers: Map<BrokerId, BrokerRecord>;
  clients: Map<AccountId, ClientRecord>;
  capital: Rials;
  guarantee: Record<'minimum' | 'share' | 'cashShare' | 'assessments', Node>;
  collateralKinds: Map<string, Recorded<'CollateralDefined'>>;
  sizing?: Recorded<'FundSized'>;
}

/** The terms with which every market starts (S1). */
export const startingTerms = (): Brokers['guarantee'] => ({
  minimum: given('guarantee.minimum', 0, { rule: ruleOf('S1') }),
  share: given('guarantee.share', 0, { rule: ruleOf('S1') }),
  cashShare: given('guarantee.cashShare', 0, { rule: ruleOf('S1') }),
  assessments: given('guarantee.assessments', 1, { rule: ruleOf('S1') }),
});

export const recordOf = ({ brokers }: Brokers, broker: BrokerId): BrokerRecord =>
  known(brokers.get(broker), `the broker ${broker}`);

/** A covered deficit or a repaid debt (M8) names its account. At a day end, that account's balance explains it. */
function entryOf({ source, reference }: Brokers, event: PostingEvent, amount: Rials): Node {
  if (event.type === 'PledgeRealised') {
    return given('collateral.realised', amount, { about: { pledge: event.pledge }, source, rule: ruleOf('S2') });
  }
  if (event.type !== 'DeficitCovered' && event.type !== 'DebtRepaid') {
    return given('posting', amount, { about: { event: event.type }, source });
  }
  const { account } = event;
  return given(event.type === 'DeficitCovered' ? 'collateral.covered' : 'collateral.repaid', amount, {
    about: { account },
    source,
    rule: ruleOf('M8'),
    more: source.cause?.type === 'Judge' ? { figure: 'balance', account, date: reference.today } : undefined,
  });
}

/** Enters an event's postings in the brokers' books. Those of a loss are entered with their working, by `lossFolds`. */
export function postToBrokers(state: Brokers, event: PostingEvent): void {
  for (const { from, to, amount, purpose } of postingsOf(event)) {
    if (purpose === 'loss') continue;
    for (const [{ ledger, id = '' }, received] of [
      [from, -amount],
      [to, amount],
    ] as const) {
      if (ledger === 'account') known(state.clients.get(id), `the account ${id}`).balance += received;
      else if (ledger === 'capital') state.capital += received;
      else if (ledger === 'collateral' || ledger === 'fund') {
        const { cash, contribution } = recordOf(state, id);
        (ledger === 'fund' ? contribution : cash).enter(received, entryOf(state, event, received));
      }
    }
  }
}

const endPledge = (state: Brokers, { broker, pledge }: { broker: BrokerId; pledge: PledgeId }): void =>
  void recordOf(state, broker).pledges.delete(pledge);

export const brokerFolds: Folds<Brokers> = {
  BrokerRegistered({ brokers }, { broker }) {
    brokers.set(broker, {
      broker,
      accounts: new Map(),
      cash: new Book('cashCollateral', broker),
      contribution: new Book('contribution', broker),
      loss: new Book('loss', broker),
      pledges: new Map(),
      inDefault: false,
      owes: new Map(),
    });
  },
  AccountOpened(state, { account, broker }) {
    const client = { balance: 0n, required: 0n };
    state.clients.set(account, client);
    recordOf(state, broker).accounts.set(account, client);
  },
  AccountMoved(state, { account, broker, toBroker }) {
    recordOf(state, broker).accounts.delete(account);
    recordOf(state, toBroker).accounts.set(account, known(state.clients.get(account), `the account ${account}`));
  },
  AccountJudged({ clients }, { account, required }) {
    known(clients.get(account), `the account ${account}`).required = required;
  },
  // The event repeats the terms that its command left alone, and those keep their earlier source.
  GuaranteeConfigured({ guarantee, source }, terms) {
    for (const name of ['minimum', 'share', 'cashShare', 'assessments'] as const) {
      const value = `${terms[name]}`;
      if (value !== guarantee[name].value) guarantee[name] = { ...guarantee[name], value, source };
    }
  },
  CollateralDefined: ({ collateralKinds, source }, event) => collateralKinds.set(event.kind, { event, source }),
  CollateralPledged: (state, event) =>
    recordOf(state, event.broker).pledges.set(event.pledge, { event, source: state.source }),
  PledgeReleased: endPledge,
  PledgeRealised: endPledge,
  CollateralDemanded(state, { broker, amount }) {
    recordOf(state, broker).demanded = given('collateral.demanded', amount, { source: state.source });
  },
  CollateralJudged(state, event) {
    recordOf(state, event.broker).judged = { event, source: state.source, date: state.reference.today };
  },
  DefaultDeclared: (state, { broker }) => (recordOf(state, broker).inDefault = true),
  BrokerReinstated: (state, { broker }) => (recordOf(state, broker).inDefault = false),
  DayEnded({ brokers }, { date }) {
    for (const { cash, contribution, loss } of brokers.values()) {
      for (const book of [cash, contribution, loss]) book.endDay(date);
    }
  },
};
