import type { GATEWAY_QUERIES, Signatures } from '@payapay/api';
import { timestampOf } from '@payapay/kernel';
import { toWire, type Wire } from '@payapay/messages';
import { keysOf } from '../../rules/keys';
import type { GatewayState } from '../../rules/state';
import { pageOf, searchFor } from './lists';

type Queries = Signatures<typeof GATEWAY_QUERIES>;

/** The gateway's answers to its own queries, as JSON. */
export const GATEWAY_ANSWERS: {
  [Name in keyof Queries]: (
    state: GatewayState,
    question: Parameters<Queries[Name]>[0],
  ) => Wire<ReturnType<Queries[Name]>>;
} = {
  accounts({ directory }, { broker, search, ...paging }) {
    const isSought = searchFor(search);
    const accounts = [];
    for (const [folded, each] of directory.accounts) {
      if (each.broker === (broker ?? each.broker) && isSought(folded)) accounts.push(each);
    }
    return pageOf(accounts, paging);
  },
  complaints({ complaints }, { broker, ...paging }) {
    const own = complaints.open.filter((each) => each.broker === (broker ?? each.broker));
    const { items, next } = pageOf(own, paging);
    return { items: items.map((complaint) => ({ ...complaint, at: timestampOf(complaint.at) })), next };
  },
  approvals({ approvals }, paging) {
    const { items, next } = pageOf([...approvals.waiting.values()], paging);
    return { items: items.map((waiting) => toWire({ ...waiting, askedAt: timestampOf(waiting.askedAt) })), next };
  },
  keys: (state) => ({ items: keysOf(state) }),
  settings: ({ settings, reference }) => toWire({ ...settings, protections: reference.protections }),
};
