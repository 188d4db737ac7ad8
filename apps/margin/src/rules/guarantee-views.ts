import {
  type BrokerCover,
  type CollateralView,
  type GUARANTEE_QUERIES,
  MOST_ACCOUNTS_EXAMINED,
  type RemainingAccount,
  type Signatures,
} from '@payapay/api';
import { type BrokerId, daysBetween, type Moment, positive, sortedById, sumOf } from '@payapay/kernel';
import { LAYERS } from '@payapay/messages';
import { pageOf, pageOfUnsorted, type SortKey } from '@payapay/paging';
import type { Answers } from '@payapay/runtime';
import { collateralDeadline } from './collateral/calls';
import { cappedPledges, countOf, pledgesOf, shortfallOf } from './collateral/cover';
import { forcedOrderRefusal } from './default/forced-orders';
import { portfolioOf } from './default/portfolio';
import { isPortable } from './default/porting';
import { survivorsOf } from './fund/contributions';
import { stillOwed } from './fund/recoveries';
import { isUnsettled, lossShares, payersOf } from './fund/waterfall';
import type { MarginState } from './state';
import { type Account, type Broker, brokersById } from './state/accounts';
import type { Pledge } from './state/guarantee';
import { holdsPosition } from './state/positions';

/** It sorts after every date. */
const NEVER = '~';

const brokersIn = (state: MarginState, only?: BrokerId): Broker[] =>
  brokersById(state).filter(({ id }) => id === (only ?? id));

function coverOf(state: MarginState, broker: Broker, now: Moment): BrokerCover {
  const { id, collateral: cash, requiredCollateral: required, demanded, contribution, due, collateralCall } = broker;
  const pledged = cappedPledges(state, pledgesOf(state, broker), required);
  return {
    broker: id,
    cash,
    pledged,
    cover: cash + pledged,
    required,
    demanded,
    contribution,
    due,
    shortfall: shortfallOf(state, broker),
    unmetCall: collateralCall && { ...collateralCall, deadline: collateralDeadline(state, now) },
    default: broker.default && { status: broker.default.open ? 'open' : 'closed', owed: stillOwed(broker.default) },
  };
}

function counted(state: MarginState, pledge: Pledge): CollateralView['pledges'][number] {
  const { id, broker, kind, amount, quantity, expires, issuer } = pledge;
  const terms = { kind: kind.id, amount, quantity, expires, issuer, asset: kind.asset, haircut: kind.haircut };
  return { pledge: id, broker, ...terms, counts: countOf(state, pledge) };
}

function remaining({ offerOf }: MarginState, account: Account): RemainingAccount {
  const { id, balance, debt, call } = account;
  return {
    account: id,
    balance,
    debt,
    call: call?.amount ?? 0n,
    positions: portfolioOf(account).length,
    forced: forcedOrderRefusal(account, 'notAllowed', 'F4') !== undefined,
    unsettled: isUnsettled(account),
    portable: isPortable(account),
    portfolio: offerOf.get(account)?.id,
  };
}

function firstAccountsOf({ accounts }: Broker): Account[] {
  const first: Account[] = [];
  for (const account of accounts) {
    if (first.length === MOST_ACCOUNTS_EXAMINED) break;
    first.push(account);
  }
  return first;
}

type Names = 'brokerCollateral' | keyof Signatures<typeof GUARANTEE_QUERIES>;

export const guaranteeAnswers: Pick<Answers<MarginState, 'margin'>, Names> = {
  brokerCollateral(state, question, now) {
    const broker = state.brokers.get(question.broker);
    if (!broker) return undefined;
    const pledges = sortedById(broker.pledges.values(), ({ id }) => id).map((pledge) => counted(state, pledge));
    return { ...coverOf(state, broker, now), pledges };
  },

  cover(state, { broker, ...paging }, now) {
    const { items, ...rest } = pageOf(brokersIn(state, broker), ({ id }) => [id], paging);
    return { items: items.map((each) => coverOf(state, each, now)), ...rest };
  },

  countedPledges(state, { broker, ...paging }) {
    const all = brokersIn(state, broker).flatMap(({ pledges }) => [...pledges.values()]);
    const { items, next } = pageOfUnsorted(all, ({ expires, id }) => [expires ?? NEVER, id], paging);
    const lineOf = (pledge: Pledge) => ({
      ...counted(state, pledge),
      daysLeft: pledge.expires === undefined ? undefined : daysBetween(state.reference.today, pledge.expires),
    });
    return { items: items.map(lineOf), next, total: all.length };
  },

  waterfall(state, question) {
    const [broker] = brokersIn(state, question.broker).sort((a, b) =>
      Number(b.requiredCollateral - a.requiredCollateral),
    );
    if (!broker) return undefined;
    const loss = positive(-broker.collateral);
    const others = survivorsOf(state).filter((each) => each !== broker);
    const payers = payersOf(state, broker, loss, others);
    const shares = [...lossShares(broker.id, loss, payers)];
    const layers = LAYERS.map((layer) => ({
      layer,
      holds: layer === 'exchange' ? undefined : sumOf(payers[layer], ([, most]) => most),
      pays: shares.find((share) => share.layer === layer)?.layerAmount ?? 0n,
    }));
    return { broker: broker.id, loss, layers };
  },

  defaultProgress(state, { broker: id, ...paging }) {
    const broker = state.brokers.get(id);
    if (!broker) return undefined;
    const accounts = firstAccountsOf(broker);
    const keyOf = (account: Account): SortKey => [isUnsettled(account) ? 0 : 1, account.id];
    const { items, next } = pageOfUnsorted(accounts, keyOf, paging);
    return {
      unexamined: broker.accounts.size - accounts.length,
      portable: accounts.filter(isPortable).length,
      holding: accounts.filter((account) => holdsPosition(account) && portfolioOf(account).length > 0).length,
      unsettled: accounts.filter(isUnsettled).length,
      fundLacks: sumOf(survivorsOf(state), ({ due, contribution }) => positive(due - contribution)),
      items: items.map((account) => remaining(state, account)),
      next,
    };
  },
};
