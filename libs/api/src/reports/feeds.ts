import { about, integer, list, named, object, optional, type ValuesOf, valueType } from '@payapay/schema';
import { messageSchemas, type TopicKind, type TopicMessage } from '@payapay/topics';
import type { TUnsafe } from '@sinclair/typebox';

/** `after` is the last `seq` that the reader has; 0 or nothing starts from the first. */
export const FEED = { after: optional(integer), limit: optional(integer) };
export type FeedQuestion = ValuesOf<typeof FEED>;

const FEED_END = { last: about(integer, "The `seq` of the feed's newest message; 0 if it has none.") };

/** A page may be short: read on until a message's `seq` is `last`. */
export type FeedPage<Message> = { messages: Message[] } & ValuesOf<typeof FEED_END>;

/** A message of any of these topics. */
export type FeedMessage<Kind extends TopicKind> = { [Each in Kind]: TopicMessage<Each> }[Kind];

/** A page of any of these topics. Documents define their messages under `name`. */
export function feedPage<Kind extends TopicKind>(
  name: string,
  kinds: readonly Kind[],
): TUnsafe<FeedPage<FeedMessage<Kind>>> {
  const message = named(name, valueType({ anyOf: kinds.flatMap(messageSchemas) }));
  return valueType(object({ messages: list(message), ...FEED_END }));
}
