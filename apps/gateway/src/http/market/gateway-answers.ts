import { DEFAULT_PAGE_SIZE, type GATEWAY_QUERIES, type Signatures } from '@payapay/api';
import { type AccountId, timestampOf } from '@payapay/kernel';
import { textFor, toWire, type Wire } from '@payapay/messages';
import { badCursor, cursorOf, pageOf, sortedByKey, type SortKey, textsIn } from '@payapay/paging';
import { meaningsOf } from '../../rules/account-names';
import { accountEverSeenBy } from '../../rules/directory';
import { hasFourEyes } from '../../rules/four-eyes';
import { coveredBy, type OpenRequest, openRequests } from '../../rules/joint-approvals';
import { keysOf } from '../../rules/keys';
import type { Complaint, GatewayState } from '../../rules/state';
import { searchFor } from './lists';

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
  /** The cursor names the last account given. Its place in the directory would tell a broker how many others have. */
  accounts({ directory }, { broker, search, cursor, limit = DEFAULT_PAGE_SIZE }) {
    const [after] = cursor === undefined ? [] : textsIn(cursor, 1);
    if (after !== undefined && accountEverSeenBy(directory, broker, after as AccountId) !== after) throw badCursor();
    const isSought = searchFor(search);
    const accounts = [];
    let start = 0;
    for (const [folded, each] of directory.accounts) {
      if (each.broker === (broker ?? each.broker) && isSought(textFor(broker, folded))) accounts.push(each);
      if (each.account === after) start = accounts.length;
    }
    const items = accounts.slice(start, start + limit);
    const last = start + limit < accounts.length ? items.at(-1) : undefined;
    // The operator gets each account under an id that its commands can use (H8).
    const named = items.map((each) => ({ ...each, account: meaningsOf(directory, each.account)?.[0] ?? each.account }));
    return {
      items: broker === undefined ? named : items,
      next: last && cursorOf([last.account]),
      total: accounts.length,
    };
  },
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
  keys: (state) => ({ items: keysOf(state) }),
  settings: (state) => {
    const { settings, reference } = state;
    return toWire({
      ...settings,
      fourEyes: hasFourEyes(state) || settings.fourEyes,
      protections: reference.protections,
    });
  },
};
