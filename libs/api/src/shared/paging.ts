import type { Wire } from '@payapay/messages';
import { broker, integer, list, object, optional, type Schema, string, type ValuesOf } from '@payapay/schema';
import type { TArray, TObject } from '@sinclair/typebox';

export const DEFAULT_PAGE_SIZE = 100;
export const LARGEST_PAGE_SIZE = 1000;

/** `cursor` is the `next` of the page before. `limit` is held between 1 and `LARGEST_PAGE_SIZE`. */
export const PAGING = { cursor: optional(string), limit: optional(integer) };
export type Paging = ValuesOf<typeof PAGING>;

export const next = optional(string, 'The `cursor` of the next page. The last page has none.');

const PAGE = {
  next,
  total: optional(integer, 'How many items all pages hold. Histories, which grow for ever, do not give it.'),
};

export const page = <Item extends Schema>(item: Item): TObject<{ items: TArray<Item> } & typeof PAGE> =>
  object({ items: list(item), ...PAGE });

/** Its amounts are digit strings already. */
export type Page<Item> = { items: Wire<Item>[] } & ValuesOf<typeof PAGE>;

/** With a `broker`, only what is that broker's: another's account answers as one that does not exist. */
export const SCOPE = { broker: optional(broker) };
export type Scope = ValuesOf<typeof SCOPE>;
