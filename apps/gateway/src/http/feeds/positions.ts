import type { FeedPage } from '@payapay/api';
import { Problem } from '@payapay/operations';

/** All that the gateway needs to know of a message. Only a `MarketRestored` has `keptTo`. */
export interface Numbered {
  seq: number;
  keptTo?: number;
}

/** A reader's `seq` is of a history that the market no longer has. */
class PositionLost extends Problem {
  constructor(
    detail: string,
    private readonly keptTo?: number,
  ) {
    super('position-lost', detail, 'after');
  }

  override get body(): Problem['body'] {
    return { ...super.body, keptTo: this.keptTo };
  }
}

/** Gives the page that follows a `seq`, unless the feed has no message of that number. */
export function checkPosition<Message extends Numbered>(after: number, page: FeedPage<Message>): FeedPage<Message> {
  const keptTo = page.messages[0]?.keptTo ?? after;
  if (keptTo < after) {
    const detail = `The market was restored from a backup, and message ${after} is no longer part of it.`;
    throw new PositionLost(`${detail} Undo what you took after message ${keptTo}, and read on after that`, keptTo);
  }
  if (after > page.last) {
    const detail = `The feed ends at message ${page.last}, so ${after} is of another feed, or the market has gone back.`;
    throw new PositionLost(`${detail} Read it again from the start, and compare`);
  }
  return page;
}
