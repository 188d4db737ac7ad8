import { OPERATOR_TOPICS } from '@payapay/messages';
import {
  about,
  account,
  broker,
  integer,
  list,
  named,
  object,
  oneOf,
  optional,
  symbol,
  type ValuesOf,
  valueType,
} from '@payapay/schema';
import { bookDepth, messageSchemas, type TopicKind, type TopicMessage } from '@payapay/topics';
import type { TUnsafe } from '@sinclair/typebox';
import { EVERY_ROLE, OVERSEERS, query } from '../shared/declare';

/** `after` is the last `seq` that the reader has; 0 or nothing starts from the first. */
const FEED = { after: optional(integer), limit: optional(integer) };
export type FeedQuestion = ValuesOf<typeof FEED>;

const FEED_END = {
  last: about(integer, "The `seq` of the feed's newest message; 0 if it has none."),
  through: optional(
    integer,
    'Only on a page that leaves messages out: the `seq` up to which it has looked. Read on after that.',
  ),
};

/** A page may be short: read on until a message's `seq`, or the page's `through`, is `last`. */
export type FeedPage<Message> = { messages: Message[] } & ValuesOf<typeof FEED_END>;

/** A message of any of these topics. */
export type FeedMessage<Kind extends TopicKind> = { [Each in Kind]: TopicMessage<Each> }[Kind];

/** A page of any of these topics. Documents define their messages under `name`. */
function feedPage<Kind extends TopicKind>(name: string, kinds: readonly Kind[]): TUnsafe<FeedPage<FeedMessage<Kind>>> {
  const message = named(name, valueType({ anyOf: kinds.flatMap(messageSchemas) }));
  return valueType(object({ messages: list(message), ...FEED_END }));
}

/** The topics' messages, a page at a time. */
export const FEED_QUERIES = {
  settlement: query({
    label: ["A broker's daily reports", 'گزارش‌های روزانه کارگزار'],
    fields: { broker, ...FEED },
    answer: feedPage('SettlementMessage', ['settlement']),
    mayFindNothing: true,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  executions: query({
    label: ["A broker's executions", 'اجرای سفارش‌های کارگزار'],
    fields: { broker, ...FEED },
    answer: feedPage('ExecutionsMessage', ['executions']),
    mayFindNothing: true,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  /** With `accounts`, only the messages about those. */
  dropCopy: query({
    label: ["A broker's drop copy", 'رونوشت رویدادهای کارگزار'],
    fields: { broker, accounts: optional(list(account)), ...FEED },
    answer: feedPage('DropCopyMessage', ['drop-copy']),
    mayFindNothing: true,
    askedBy: EVERY_ROLE,
    cost: 'small',
    forFormerBrokers: true,
  }),
  marketData: query({
    label: ['Market data', 'داده‌های بازار'],
    fields: FEED,
    answer: feedPage('MarketDataMessage', ['market-data']),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  operatorFeed: query({
    label: ["The whole market's events", 'رویدادهای کل بازار'],
    fields: { topic: oneOf(...OPERATOR_TOPICS), ...FEED },
    answer: feedPage('OperatorMessage', OPERATOR_TOPICS),
    mayFindNothing: false,
    askedBy: OVERSEERS,
    cost: 'small',
  }),

  depth: query({
    label: ['Changes of depth', 'تغییرات عمق بازار'],
    fields: { symbol: optional(symbol), ...FEED },
    answer: feedPage('DepthMessage', ['depth']),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  depthSnapshot: query({
    label: ['Depth now', 'عمق جاری بازار'],
    fields: { symbol: optional(symbol) },
    answer: object({
      seq: about(integer, 'The last message of the depth feed that it includes.'),
      books: about(list(bookDepth), 'By symbol. An empty book is left out.'),
    }),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'large',
  }),
};
