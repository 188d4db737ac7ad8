import type { GATEWAY_QUERIES, Signatures } from '@payapay/api';
import { timestampOf } from '@payapay/kernel';
import { toWire, type Wire } from '@payapay/messages';
import { pageOf, sortedByKey, type SortKey } from '@payapay/paging';
import { quotasOf } from '@payapay/reference';
import { hasFourEyes } from '../../rules/four-eyes';
import { coveredBy, type OpenRequest, openRequests } from '../../rules/joint-approvals';
import type { Complaint, GatewayState } from '../../rules/state';

type Queries = Signatures<typeof GATEWAY_QUERIES>;

const complaintKey = ({ at, broker, date = '', trade = '', account = '' }: Complaint): SortKey => [
  at,
  broker,
  date,
  trade,
  account,
];

/** The gateway's answers to its own queries, as JSON. */
export const GATEWAY_ANSWERS: {
  [Name in keyof Queries]: (
    state: GatewayState,
    question: Parameters<Queries[Name]>[0],
  ) => Wire<ReturnType<Queries[Name]>>;
} = {
  complaints({ complaints }, { broker, ...paging }) {
    const own = complaints.open.filter((each) => each.broker === (broker ?? each.broker));
    const { items, next } = pageOf(sortedByKey(own, complaintKey), complaintKey, paging);
    return { items: items.map((complaint) => ({ ...complaint, at: timestampOf(complaint.at) })), next };
  },
  approvals(state, { coveredBy: number, ...paging }) {
    const last = number === undefined ? undefined : state.approvals.waiting.get(number);
    const all: OpenRequest[] = number === undefined ? openRequests(state) : last ? coveredBy(state, last) : [];
    const { items, next } = pageOf(all, ({ approval }) => [approval], paging);
    return {
      items: items.map(({ decided, ...each }) => toWire({ ...each, askedAt: timestampOf(each.askedAt) })),
      next,
    };
  },
  settings: (state, { broker }) => {
    const { settings, reference, guarantee } = state;
    return toWire({
      ...settings,
      fourEyes: hasFourEyes(state) || settings.fourEyes,
      protections: reference.protections,
      withdrawalLimit: reference.withdrawalLimit,
      guarantee,
      quotas: broker === undefined ? undefined : quotasOf(reference, broker),
    });
  },
  assetPrices({ reference }, { asset, ...paging }) {
    const prices = [...reference.assetPrices].filter(([each]) => each === (asset ?? each));
    const keyOf = ([each]: [string, bigint]): SortKey => [each];
    const { items, next } = pageOf(sortedByKey(prices, keyOf), keyOf, paging);
    return { items: items.map(([each, price]) => ({ asset: each, price: `${price}` })), next };
  },
};
