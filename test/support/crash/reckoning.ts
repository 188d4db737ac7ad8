import { deepStrictEqual, strictEqual } from 'node:assert';
import type { Reply } from '@payapay/api';
import { sumOf } from '@payapay/kernel';
import { type EventLog, readChain } from '@payapay/runtime';
import type { Fields } from './load';

/** The sender of the commands with which a real clock guards itself (S1, H). */
const THE_MARKET = '(market)';

/** A command, whose `reason` names it, with the reply that its sender got. */
export interface Acknowledged {
  command: Fields & { reason: string };
  reply: Reply;
}

/**
 * Throws unless the log's chain is whole and holds each acknowledged command once, where its reply said, with the
 * fills that it told of, and no other; and unless the market's money is what was acknowledged.
 */
export async function reckon(
  log: Pick<EventLog, 'read'>,
  acknowledged: Acknowledged[],
  balances: bigint,
): Promise<{ dayEnds: number; trades: number }> {
  const [places, trades, days] = [new Map<string, number[]>(), new Map<string, string>(), [] as string[]];
  for await (const entries of readChain(log)) {
    for (const { number, events } of entries) {
      for (const event of events) {
        const command = event.type === 'CommandRefused' ? event.command : event;
        if ('by' in command && 'reason' in command && command.reason && command.by !== THE_MARKET)
          places.set(command.reason, [...(places.get(command.reason) ?? []), number]);
        if (event.type === 'Traded') trades.set(event.trade, `${event.quantity} at ${event.price}`);
        if (event.type === 'DayEnded') days.push(event.date);
      }
    }
  }
  for (const { command, reply } of acknowledged) {
    deepStrictEqual(places.get(command.reason), [reply.entry], `${command.reason} is not in the log exactly once`);
    for (const { trade, quantity, price } of (reply.accepted && reply.fills) || []) {
      strictEqual(trades.get(trade), `${quantity} at ${price}`, `${trade} is not in the log as it was told`);
    }
  }
  strictEqual(places.size, acknowledged.length, 'The log holds a command that was never acknowledged');
  strictEqual(new Set(days).size, days.length, 'A day ended twice');
  const deposits = acknowledged.filter(({ command, reply }) => command.type === 'Deposit' && reply.accepted);
  strictEqual(
    balances,
    sumOf(deposits, ({ command }) => BigInt(command.amount as number)),
    'The money does not add up',
  );
  return { dayEnds: days.length, trades: trades.size };
}
