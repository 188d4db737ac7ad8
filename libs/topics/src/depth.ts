import {
  about,
  flag,
  integer,
  list,
  named,
  object,
  optional,
  price,
  quantity,
  symbol,
  type ValueOf,
} from '@payapay/schema';
import { message } from './own-messages';
import { PRINT_LINE } from './report-lines';

/** All the orders at one price: what is left of them, and how many they are. */
const depthLevel = named('DepthLevel', object({ price, quantity, orders: integer }));
export type DepthLevel = ValueOf<typeof depthLevel>;

/** Each side has its best price first. */
export const DEPTH = { bids: list(depthLevel), asks: list(depthLevel) };

export const bookDepth = named('BookDepth', object({ symbol, ...DEPTH }));
export type BookDepth = ValueOf<typeof bookDepth>;

export const DEPTH_MESSAGES = {
  DepthChanged: message(
    "What one round did to a contract's book. Each level replaces the one at its price, and a `quantity` of 0 removes it.",
    {
      symbol,
      ...DEPTH,
      trades: optional(list(object(PRINT_LINE)), "The round's trades in the contract, the oldest first."),
      more: optional(flag, 'The next message goes on with the same change, so the book is not yet whole.'),
    },
  ),
  DepthSnapshot: message(
    'Every book that is not empty, after a day end or a restore. They are whole at the message whose `page` equals `pages`.',
    { page: integer, pages: integer, books: about(list(bookDepth), 'A long book goes on in the next page.') },
  ),
};
