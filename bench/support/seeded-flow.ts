import { sinceMidnight, timestampOf } from '@payapay/kernel';
import { OrderBook, Side } from 'nodejs-order-book';
import type { FlowCommand, FlowDay } from './flow';

const DAYS = 4;
const COMMANDS_A_DAY = 50_000;
const BASE_PRICE = 5_000;
/** As on the real days: a fifth of the commands are cancels, and a third of the orders trade on arrival. */
const CANCELS = 0.2;
const TAKERS = 0.35;

/** Park and Miller's generator: numbers between 0 and 1. */
function randomFrom(seed: number): () => number {
  let state = seed;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

function seededDay(day: number, accountsASide: number): FlowDay {
  const random = randomFrom(1_402 + day);
  const below = (limit: number): number => Math.floor(random() * limit);
  const [from, to] = [sinceMidnight('09:25'), sinceMidnight('14:57')];
  const book = new OrderBook(); // Only to know which orders are still there to be cancelled.
  const placed: string[] = [];
  const commands: FlowCommand[] = [];
  for (let middle = BASE_PRICE; commands.length < COMMANDS_A_DAY; middle += (random() - 0.5) / 2) {
    const time = timestampOf(from + Math.floor(((to - from) * commands.length) / COMMANDS_A_DAY)).slice(11);
    if (random() < CANCELS) {
      const recent = Array.from({ length: 8 }, () => placed.at(-1 - below(500)));
      const id = recent.find((each) => each !== undefined && book.cancel(each));
      if (id !== undefined) commands.push({ action: 'cancel', time, id });
      continue;
    }
    const [id, buys, quantity] = [`${day}${commands.length}`, random() < 0.5, 100 * (1 + below(1 + below(20)))];
    const ticksBack = random() < TAKERS ? -1 - below(4) : 1 + Math.floor(200 * random() ** 4);
    const price = Math.round(middle) + (buys ? -ticksBack : ticksBack);
    const side = buys ? 'buy' : 'sell';
    book.limit({ id, side: buys ? Side.BUY : Side.SELL, size: quantity, price });
    placed.push(id);
    commands.push({ action: 'place', time, id, account: `${side}${below(accountsASide)}`, side, price, quantity });
  }
  return { symbol: `SEEDED${day}`, basePrice: BASE_PRICE, commands };
}

export const seededFlow = (accountsASide: number): FlowDay[] =>
  Array.from({ length: DAYS }, (_, day) => seededDay(day + 1, accountsASide));
