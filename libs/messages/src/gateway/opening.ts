import {
  about,
  allOptional,
  anyBroker,
  asset,
  boundedList,
  client,
  code,
  date,
  flag,
  insist,
  integer,
  LIMITS,
  object,
  oneOf,
  optional,
  orZero,
  positive,
  price,
  quantity,
  rate,
  rials,
  serial,
  shortText,
  signedRials,
  stagedAccount,
  symbol,
  units,
  type ValuesOf,
  warehouse,
} from '@payapay/schema';
import { commandOf, eventOf } from '../declare';
import { clientKind, side } from '../terms';

const [command, event] = [commandOf('gateway'), eventOf('gateway')];

/** The most rows in one part of an opening state, so that no event or step grows with the market. */
export const MOST_OPENING_ROWS = 500;

export const HOUSE_BOOKS = ['exchange', 'regulator', 'tax', 'capital', 'warehouse'] as const;

const ROWS = {
  brokers: {
    broker: anyBroker,
    name: optional(shortText),
    collateral: optional(signedRials, 'In cash.'),
    contribution: optional(orZero(rials), 'To the guarantee fund.'),
    fees: optional(signedRials, 'Earned, and not yet paid out.'),
    addOn: optional(rate, 'The share in force (M4).'),
  },
  books: { book: oneOf(...HOUSE_BOOKS), warehouse: optional(warehouse), amount: signedRials },
  prices: {
    date,
    symbol,
    price,
    size: optional(positive(quantity), "It is checked against the contract's."),
    idle: optional(flag, 'It was fixed without a trade, a quote or the committee (O5).'),
  },
  accounts: {
    account: stagedAccount,
    broker: anyBroker,
    client: optional(client),
    kind: optional(clientKind),
    riskStatement: optional(code(LIMITS.name)),
    balance: signedRials,
    debt: optional(orZero(rials), "What its broker's collateral has covered for it (M8)."),
    frozen: optional(flag),
  },
  units: { account: stagedAccount, asset, units },
  lots: {
    account: stagedAccount,
    symbol,
    date: about(date, 'When it was opened.'),
    side,
    quantity,
    price: optional(price, 'At which it was opened. The last settlement price, unless given.'),
    covered: optional(flag, 'Units of the asset cover it (O4).'),
  },
};

export type OpeningKind = keyof typeof ROWS;
export type OpeningRow<Kind extends OpeningKind> = ValuesOf<(typeof ROWS)[Kind]>;
export type OpeningState = { [Kind in OpeningKind]: OpeningRow<Kind>[] };

/** In the order in which they are staged, since a row may name only what an earlier part has given. */
export const OPENING_KINDS = Object.keys(ROWS) as OpeningKind[];

/** A part has rows of one kind. */
export const OPENING_PART = allOptional({
  brokers: boundedList(object(ROWS.brokers), 1, MOST_OPENING_ROWS),
  books: boundedList(object(ROWS.books), 1, MOST_OPENING_ROWS),
  prices: boundedList(object(ROWS.prices), 1, MOST_OPENING_ROWS),
  accounts: boundedList(object(ROWS.accounts), 1, MOST_OPENING_ROWS),
  units: boundedList(object(ROWS.units), 1, MOST_OPENING_ROWS),
  lots: boundedList(object(ROWS.lots), 1, MOST_OPENING_ROWS),
});
export type OpeningPart = Partial<OpeningState>;

export const loadName = about(code(LIMITS.id), 'The name of one attempt to load an opening state. It serves once.');

const COMMON = { section: 'opening', sentBy: 'operator', reason: 'optional', round: 'alone' } as const;

/** Moving in from another system: the state is staged in parts, and then checked and committed as a whole. */
export const OPENING = {
  StageOpening: command({
    ...COMMON,
    label: ['Stage a part of an opening state', 'ثبت بخشی از وضعیت افتتاحیه'],
    about: 'Checks and keeps the next part of an opening state: rows of one kind, with prices and lots oldest first.',
    rank: 155,
    fields: { load: loadName, part: about(serial, 'Counted from 1.'), ...OPENING_PART },
    check(part) {
      const kinds = OPENING_KINDS.filter((kind) => part[kind] !== undefined);
      insist(kinds.length === 1, 'part', `must have exactly one of ${OPENING_KINDS.join(', ')}`);
      const isNamed = part.books?.every((row) => (row.book === 'warehouse') === (row.warehouse !== undefined));
      insist(isNamed !== false, 'books', 'must name a warehouse for the book `warehouse`, and for no other');
    },
    secondKey: { atOnce: 'Nothing counts until `CommitOpening`, which waits.' },
  }),
  CommitOpening: command({
    ...COMMON,
    label: ['Commit an opening state', 'قطعی کردن وضعیت افتتاحیه'],
    about: 'Loads all that is staged, if longs equal shorts and its cash is the balance at the bank.',
    rank: 156,
    fields: {
      load: loadName,
      parts: about(serial, 'How many were staged.'),
      date: about(date, "That of the old system's last day end."),
      bankBalance: orZero(rials),
    },
  }),
  OpeningCommitted: event({
    label: ['Opening state committed', 'وضعیت افتتاحیه قطعی شد'],
    about: 'The staged state is whole. Its steps follow, and no command comes between this and `OpeningLoaded`.',
    fields: { load: loadName, date, bankBalance: rials, accounts: integer },
    answeredBy: [],
    topics: [],
    postings: 'none',
  }),
  AbandonOpening: command({
    ...COMMON,
    label: ['Abandon an opening state', 'کنار گذاشتن وضعیت افتتاحیه'],
    about: 'Drops whatever is staged and not committed.',
    rank: 157,
    fields: {},
    secondKey: { atOnce: 'Nothing has counted yet, and it can be staged again.' },
  }),
};
