import { type AssetId, ensure, HOUR, type Moment, type Quantity, sumOf, timestampOf } from '@payapay/kernel';
import { type Decision, type Event, matchingTexts } from '@payapay/messages';
import { isOption } from '@payapay/reference';
import { queueOf } from './extension';
import type { Book, MatchingState } from './state';
import { validTradesToday } from './tape';

/**
 * A trading knot (NRG 59(a)(3)): each of an asset's futures has a queue of at least 3% at a price limit, and has traded
 * under 1% in the last hour. Both are percentages of all those futures' open interest at the last day end.
 */
const KNOT_QUEUE = 3n;
const KNOT_VOLUME = 1n;

const inSession = ({ contract: { phase, halted } }: Book): boolean =>
  !halted && phase !== 'closed' && phase !== 'compensatory';

function hasLargeQueue(book: Book, openInterest: Quantity): boolean {
  const queue = queueOf(book, 'buy') ?? queueOf(book, 'sell');
  return queue !== undefined && 100n * queue.unfilled >= KNOT_QUEUE * openInterest;
}

/** When the last hour's volume will be low enough for a trading knot, if nothing more trades. */
function idleFrom({ contract, tape }: Book, openInterest: Quantity, now: Moment): Moment {
  let volume = 0n;
  for (const { quantity, at } of validTradesToday(tape)) {
    if (at + HOUR <= now) break;
    volume += quantity;
    if (100n * volume >= KNOT_VOLUME * openInterest) return at + HOUR;
  }
  return (contract.product.session?.open ?? now) + HOUR;
}

function futuresByAsset(books: Book[]): Map<AssetId, Book[]> {
  const futures = new Map<AssetId, Book[]>();
  for (const book of books) {
    if (!isOption(book.contract)) ensure(futures, book.contract.product.terms.asset, () => []).push(book);
  }
  return futures;
}

const knotAlert = (asset: AssetId, openInterest: Quantity): Event<'AlertRaised'> => ({
  type: 'AlertRaised',
  kind: 'tradingKnot',
  asset,
  message: matchingTexts.tradingKnot({ asset, queue: KNOT_QUEUE, open: openInterest, volume: KNOT_VOLUME }),
});

/**
 * Reports a trading knot (M12), once a day for an asset. One can arise by time passing alone, so this asks for a
 * `Survey` at the time when it would.
 */
export function* watchQueues(state: MatchingState, books: Book[], now: Moment): Decision {
  let next = Infinity;
  for (const [asset, futures] of futuresByAsset(books)) {
    const openInterest = sumOf(futures, ({ contract }) => contract.openInterest);
    const open = futures.filter(inSession);
    if (state.knots.has(asset) || openInterest === 0n || open.length === 0) continue;
    if (!open.every((book) => hasLargeQueue(book, openInterest))) continue;
    const due = open.reduce((latest, book) => Math.max(latest, idleFrom(book, openInterest, now)), now);
    if (due > now) next = Math.min(next, due);
    else yield knotAlert(asset, openInterest);
  }
  const asked = state.surveyAt !== undefined && state.surveyAt > now ? state.surveyAt : Infinity;
  if (next < asked) yield { type: 'AlarmSet', step: 'Survey', due: timestampOf(next) };
}
