import { MINUTE, type Moment, timestampOf } from '@payapay/kernel';
import type { Event, Phase } from '@payapay/messages';
import { AFTER_CLOSE, needsDiscovery, type SessionTimes } from '@payapay/reference';
import type { Book } from './state';

/** The phase that is due at some time. */
export interface Stage {
  phase: Phase;
  /** When the auction is due, in the phase `call`. */
  auctionAt?: Moment;
}

/** An extension's times (T12): after a close at 15:00 it collects from 15:30, and trades from 15:35 to 16:00. */
export const extensionAfter = ({ close }: SessionTimes): SessionTimes => ({
  start: close + AFTER_CLOSE.extensionCall,
  open: close + AFTER_CLOSE.extensionAuction,
  close: close + AFTER_CLOSE.extensionEnd,
});

/**
 * The auction that opens trading: at `open`, after T3's discovery period, or at `reopensAt` after a halt (T11),
 * whichever is the latest, but no later than the close.
 */
export function openingAuctionAt({ contract }: Book, session: SessionTimes, reopensAt: Moment | undefined): Moment {
  const { start, open, close } = session;
  const discovery = needsDiscovery(contract) ? start + contract.product.terms.discoveryMinutes * MINUTE : open;
  return Math.min(Math.max(open, discovery, reopensAt ?? open), close);
}

/** T1: each phase includes its first instant. */
export function stageAt(book: Book, session: SessionTimes, now: Moment): Stage {
  const { start, closing = Infinity, closingCall = Infinity, close } = session;
  if (now < start || now >= close) return { phase: 'closed' };
  const auctionAt = openingAuctionAt(book, session, book.reopensAt);
  if (now < auctionAt) return { phase: 'call', auctionAt };
  if (now >= closingCall) return { phase: 'call', auctionAt: close };
  return { phase: now >= closing ? 'closing' : 'continuous' };
}

/** Asks the gateway for a step at a time that is none of a product's session boundaries. */
export const alarmAt = (due: Moment): Event<'AlarmSet'> => ({
  type: 'AlarmSet',
  step: 'MovePhases',
  due: timestampOf(due),
});
