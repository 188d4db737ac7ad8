import { abs, divideDown, divideNearestHalfDown, max, min, type Price, type Quantity, sumOf } from '@payapay/kernel';

/** What one side wants at one limit price. */
export interface Interest {
  price: Price;
  quantity: Quantity;
}

/** An auction's price, and how much trades at it. */
export interface Clearing {
  price: Price;
  quantity: Quantity;
}

/** A run of ticks at all of which the same quantities would be bought and sold. */
interface Segment {
  from: Price;
  to: Price;
  volume: Quantity;
  /** Demand less supply. */
  surplus: Quantity;
}

const segment = (from: Price, to: Price, demand: Quantity, supply: Quantity): Segment => ({
  from,
  to,
  volume: min(demand, supply),
  surplus: demand - supply,
});

/** Demand and supply change only at limit prices, so each such price is a segment, and so is each gap between two. */
function* segmentsOf(bids: readonly Interest[], asks: readonly Interest[], tick: Price): Generator<Segment> {
  let demand = sumOf(bids, ({ quantity }) => quantity);
  let supply = 0n;
  let previous: Price | undefined;
  for (let b = bids.length - 1, a = 0; b >= 0;) {
    const [bid, ask] = [bids[b] as Interest, asks[a]];
    const price = ask ? min(bid.price, ask.price) : bid.price;
    if (previous !== undefined && price - previous > tick) yield segment(previous + tick, price - tick, demand, supply);
    if (ask?.price === price) [supply, a] = [supply + ask.quantity, a + 1];
    yield segment(price, price, demand, supply);
    if (bid.price === price) [demand, b] = [demand - bid.quantity, b - 1];
    previous = price;
  }
}

/** The segments that trade the most, and of them those that leave the least surplus. They lie next to each other. */
function bestOf(segments: Iterable<Segment>): Segment[] {
  let best: Segment[] = [];
  for (const next of segments) {
    const { volume, surplus } = best[0] ?? next;
    const gain = next.volume === volume ? abs(surplus) - abs(next.surplus) : next.volume - volume;
    if (gain > 0n) best = [next];
    else if (gain === 0n) best.push(next);
  }
  return best;
}

/**
 * An auction's price (T7): where the most trades; then where the least is left over; then towards the side that is left
 * over; then nearest to `lastPrice`, which may be off the tick. Bids of 3 at 1,030 and 2 at 1,010 against asks of 2 at
 * 990 and 4 at 1,010 trade 5 at 1,010. If nothing would trade, there is no price. Each side is given best first, with
 * one entry a price, and the work depends on the number of prices, not on the ticks between them.
 */
export function auctionPrice(
  bids: readonly Interest[],
  asks: readonly Interest[],
  tick: Price,
  lastPrice: Price | undefined,
): Clearing | undefined {
  const best = bestOf(segmentsOf(bids, asks, tick));
  const [first, last] = [best[0], best.at(-1)];
  if (!first || !last || first.volume === 0n) return undefined;
  const highestWithBuySurplus = best.findLast(({ surplus }) => surplus > 0n)?.to;
  const lowestWithSellSurplus = best.find(({ surplus }) => surplus < 0n)?.from;
  const lowest = highestWithBuySurplus ?? lowestWithSellSurplus ?? first.from;
  const highest = lowestWithSellSurplus ?? highestWithBuySurplus ?? last.to;
  const ticks =
    lastPrice === undefined ? divideDown(lowest + highest, 2n * tick) : divideNearestHalfDown(lastPrice, tick);
  return { price: min(max(ticks * tick, lowest), highest), quantity: first.volume };
}
