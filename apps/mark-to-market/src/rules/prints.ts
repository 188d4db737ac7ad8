import { firstIndexWhere, type Moment, type Quantity, sumOf, type TradeId } from '@payapay/kernel';
import { hasPrint, packedPageOf, type Page, pageOf, type Print, printsIn } from './page';

/**
 * A day's prints, by time and then by number (E2). A venue's trades can arrive in any order, so they are kept in pages:
 * a late one changes the sums of one page, and an average adds up pages, not trades.
 */
export type Prints = Page[];

/** A page that reaches this many prints is halved. */
const FULL_PAGE = 256;

export const volumeOf = (pages: Prints): Quantity => sumOf(pages, ({ volume }) => volume);

/** Adds the newest trade, after all others of its time. */
export function addPrint(pages: Prints, print: Print): void {
  const index = Math.max(firstIndexWhere(pages, ({ start }) => start > print.at) - 1, 0);
  const page = pages[index];
  if (!page) return void pages.push(pageOf([print]));
  const prints = printsIn(page);
  const place = firstIndexWhere(prints, ({ at }) => at > print.at);
  prints.splice(place, 0, print);
  page.prints = prints;
  page.start = Math.min(page.start, print.at);
  page.volume += print.quantity;
  page.total += print.price * print.quantity;
  if (prints.length < FULL_PAGE) return;
  pages.splice(index, 1, packedPageOf(prints.slice(0, FULL_PAGE / 2)), pageOf(prints.slice(FULL_PAGE / 2)));
}

/**
 * Takes a voided trade out of the averages (T13). One of an earlier day, or outside the regular session, is in none.
 */
export function voidPrint(pages: Prints, trade: TradeId): void {
  const index = pages.findLastIndex((page) => hasPrint(page, trade));
  if (index < 0) return;
  const kept = printsIn(pages[index] as Page).filter((print) => print.trade !== trade);
  if (kept.length === 0) pages.splice(index, 1);
  else pages[index] = pageOf(kept);
}

/** The contracts traded at or after a time. */
export function volumeFrom(pages: Prints, from: Moment): Quantity {
  const whole = firstIndexWhere(pages, ({ start }) => start >= from);
  const boundary = pages[whole - 1];
  const part = boundary ? printsIn(boundary).filter(({ at }) => at >= from) : [];
  return volumeOf(pages.slice(whole)) + sumOf(part, ({ quantity }) => quantity);
}

/**
 * The sum of the prices of the day's last `contracts`, from 1 to its volume, and the trade with which they start. That
 * trade counts in part: of 2 at 1,000 and then 3 at 1,020, the last 4 come to 1,000 + 3,060 = 4,060.
 */
export function lastContracts(pages: Prints, contracts: Quantity): { total: bigint; firstTrade: TradeId } {
  let [left, total, index] = [contracts, 0n, pages.length - 1];
  for (let page = pages[index] as Page; page.volume < left; page = pages[--index] as Page) {
    left -= page.volume;
    total += page.total;
  }
  const prints = printsIn(pages[index] as Page);
  for (let place = prints.length - 1; ; place--) {
    const { trade, price, quantity } = prints[place] as Print;
    if (quantity >= left) return { total: total + price * left, firstTrade: trade };
    left -= quantity;
    total += price * quantity;
  }
}
