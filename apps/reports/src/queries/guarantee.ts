import type { GUARANTEE_REPORTS, GuaranteeCounts } from '@payapay/api';
import { type BrokerId, type Rials, sortedById, sumOf } from '@payapay/kernel';
import type { Answers } from '@payapay/runtime';
import type { CollateralLine } from '@payapay/topics';
import { accountOf, type BrokerRecord, pledgesOf, type ReportsState } from '../state';
import type { ReadModel } from '../read-model';
import { MARKET } from '../store/lists';
import { newest, pageOfDay, scoped } from './market';
import { byIndex, itemsOf, pageOfList, pageOfSorted } from './paging';

/** Without a broker, everything is the asker's to see. */
const maySee = (asker: BrokerId | undefined, { broker }: { broker: BrokerId }): boolean =>
  asker === undefined || asker === broker;

const brokersFor = ({ brokers }: ReportsState, asker: BrokerId | undefined): BrokerRecord[] =>
  sortedById(brokers.values(), ({ broker }) => broker).filter((record) => maySee(asker, record));

const fundOf = ({ brokers }: ReportsState): Rials => sumOf(brokers.values(), ({ contribution }) => contribution);

export const guaranteeAnswers: Pick<Answers<ReadModel, 'reports'>, keyof typeof GUARANTEE_REPORTS> = {
  collateral: (model, { broker, ...question }) =>
    pageOfDay(model, question, ({ date }, paging) => {
      const lines = itemsOf<CollateralLine>(model.lists.oldest('collateral', date, -1));
      const seen = lines.filter((line) => maySee(broker, line));
      return { date, ...pageOfList(paging, seen, byIndex) };
    }),
  pledges({ state }, { broker, ...paging }) {
    const pledges = brokersFor(state, broker).flatMap((record) => pledgesOf(state, record));
    return pageOfSorted(paging, pledges, (line) => [line.broker, line.at, line.pledge]);
  },
  fund({ state }, { broker: asker, ...paging }) {
    const parts = brokersFor(state, asker).map(({ broker, contribution, due }) => ({ broker, contribution, due }));
    return {
      fund: `${fundOf(state)}`,
      capital: `${state.money.capital}`,
      ...pageOfList(paging, parts, ({ broker }) => [broker]),
    };
  },
  defaults: ({ state: { guarantee } }, paging) =>
    pageOfList(paging, guarantee.defaults.toReversed(), (_line, index) => [index - guarantee.defaults.length]),
  losses: (model, question) => scoped(model, 'losses', question),
  portfolios({ state }, { broker, ...paging }) {
    const offers = [...state.guarantee.offers.values()].map(({ portfolio, at, account, positions }) => {
      const isNamed = maySee(broker, accountOf(state, account));
      return { portfolio, at, account: isNamed ? account : undefined, positions };
    });
    return pageOfSorted(paging, offers, ({ at, portfolio }) => [at, portfolio]);
  },
  portfolioBids({ state }, { broker, ...paging }) {
    const bids = [...state.guarantee.offers.values()].flatMap(({ portfolio, bids }) =>
      [...bids].map(([account, bid]) => ({ portfolio, account, broker: accountOf(state, account).broker, ...bid })),
    );
    const seen = bids.filter((bid) => maySee(broker, bid));
    return pageOfSorted(paging, seen, ({ portfolio, at, account }) => [portfolio, at, account]);
  },
  solvency: (model, paging) => newest(model, 'solvency', MARKET, paging),
};

export function guaranteeCountsOf(state: ReportsState): GuaranteeCounts {
  const { defaults, short } = state.guarantee;
  const { capital, bank } = state.money;
  const calls = [...state.brokers.values()].flatMap(({ collateralCall }) => collateralCall ?? []);
  return {
    calls: calls.length,
    called: sumOf(calls, ({ amount }) => amount),
    overdue: calls.filter(({ overdue }) => overdue).length,
    openDefaults: defaults.filter(({ status }) => status === 'open').length,
    fund: fundOf(state),
    capital,
    bank,
    short,
  };
}
