import type { DefaultLine } from '@payapay/api';
import { type BrokerId, dateOf, known, type Rials } from '@payapay/kernel';
import { type Event, foldEach, type Folds, LAYERS, type LedgerAccount, type Posting } from '@payapay/messages';
import type { PledgeLine } from '@payapay/topics';
import { stampOf } from './stamp';
import { brokerOf, type BrokerRecord, type ReportsState } from './state';

function credit(state: ReportsState, { ledger, id }: LedgerAccount, amount: Rials): void {
  if (ledger === 'fund') brokerOf(state, known(id, "a contribution's broker")).contribution += amount;
}

/** Keeps up each broker's contribution. */
export function postToGuarantee(state: ReportsState, { from, to, amount }: Posting): void {
  credit(state, from, -amount);
  credit(state, to, amount);
}

const latestDefault = ({ guarantee }: ReportsState, broker: BrokerId): DefaultLine | undefined =>
  guarantee.defaults.findLast((each) => each.broker === broker);

export const defaultOf = (state: ReportsState, broker: BrokerId): DefaultLine =>
  known(latestDefault(state, broker), `the default of ${broker}`);

const layerOf = (state: ReportsState, share: Event<'LossShared' | 'LossRepaid'>): DefaultLine['layers'][number] =>
  known(
    defaultOf(state, share.defaulter).layers.find(({ layer }) => layer === share.layer),
    'a layer of the waterfall',
  );

export const pledgesOf = ({ guarantee }: ReportsState, { pledges }: BrokerRecord): PledgeLine[] =>
  [...pledges.values()].map((pledge) => ({ ...pledge, ...known(guarantee.kinds.get(pledge.kind), "a pledge's kind") }));

const collateralFolds: Folds<ReportsState> = {
  CollateralDefined: ({ guarantee }, { kind, asset, haircut }) => guarantee.kinds.set(kind, { asset, haircut }),
  CollateralPledged(state, { pledge, broker, kind, amount, quantity, expires, issuer }, now) {
    const line = { at: stampOf(now), pledge, broker, kind, amount, quantity, expires, issuer };
    brokerOf(state, broker).pledges.set(pledge, line);
  },
  ...foldEach<ReportsState, 'PledgeReleased' | 'PledgeRealised'>(
    ['PledgeReleased', 'PledgeRealised'],
    (state, { broker, pledge }) => brokerOf(state, broker).pledges.delete(pledge),
  ),

  CollateralJudged(state, { broker, cash, pledged, required, contribution, due, call, deadline }, now) {
    const line = { date: dateOf(now), broker, cash, pledged, required, contribution, due, call, deadline };
    state.day.collateral.set(broker, line);
    brokerOf(state, broker).collateralCall = call > 0n ? { amount: call, deadline, overdue: false } : undefined;
  },
  CollateralCallMet: (state, { broker }) => (brokerOf(state, broker).collateralCall = undefined),
  CollateralCallRenewed(state, { broker, call, deadline }, now) {
    const overdue = deadline !== undefined && deadline <= stampOf(now);
    brokerOf(state, broker).collateralCall = { amount: call, deadline, overdue };
  },
  CollateralCallOverdue(state, { broker, call }) {
    const record = brokerOf(state, broker);
    record.collateralCall = { amount: call, deadline: record.collateralCall?.deadline, overdue: true };
  },
  SolvencyStated({ day, guarantee }, { bank, clients, deficits, collateral, fund, capital, short }, now) {
    day.solvency = { date: dateOf(now), bank, clients, deficits, collateral, fund, capital, short };
    guarantee.short = short;
  },
};

const defaultFolds: Folds<ReportsState> = {
  DueSet: (state, { broker, due }) => (brokerOf(state, broker).due = due),
  DefaultDeclared(state, { broker }, now) {
    const layers = LAYERS.map((layer) => ({ layer, paid: 0n, repaid: 0n }));
    state.guarantee.defaults.push({ broker, status: 'open', declaredAt: stampOf(now), loss: 0n, layers });
    brokerOf(state, broker).due = 0n;
  },
  DefaultClosed(state, { broker, loss }, now) {
    const line = defaultOf(state, broker);
    line.status = 'closed';
    line.closedAt = stampOf(now);
    line.loss += loss;
  },
  LossShared: (state, share) => (layerOf(state, share).paid += share.amount),
  LossRepaid: (state, share) => (layerOf(state, share).repaid += share.amount),
  BrokerReinstated(state, { broker }) {
    const line = latestDefault(state, broker);
    if (line) line.status = 'ended';
  },
};

const auctionFolds: Folds<ReportsState> = {
  PortfolioOffered: ({ guarantee }, { portfolio, account, positions }, now) =>
    guarantee.offers.set(portfolio, { portfolio, at: stampOf(now), account, positions, bids: new Map() }),
  PortfolioBid({ guarantee }, { portfolio, account, charge }, now) {
    const { bids } = known(guarantee.offers.get(portfolio), 'the offer that is bid for');
    bids.delete(account);
    bids.set(account, { at: stampOf(now), charge });
  },
  PortfolioAwarded: ({ guarantee }, { portfolio }) => guarantee.offers.delete(portfolio),
  OfferLapsed: ({ guarantee }, { portfolio }) => guarantee.offers.delete(portfolio),
};

/** Brokers' collateral, the fund, defaults and auctions. */
export const guaranteeFolds: Folds<ReportsState> = { ...collateralFolds, ...defaultFolds, ...auctionFolds };
