import { Sequencer } from '@payapay/apps/gateway';
import { Market } from '@payapay/apps/gateway/http';
import { readCommand } from '@payapay/input';
import type { Caller } from '@payapay/messages';
import type { Server } from '@payapay/operations';
import { QueryBus } from '@payapay/queries';
import { Host } from '@payapay/runtime';

/** A market order that one of these brokers can send now, and that would meet a resting offer of another account. */
export async function firstOrder(
  server: Server,
  brokers: Caller[],
): Promise<{ caller: Caller; order: object } | undefined> {
  const [market, sequencer, queries] = [server.get(Market), server.get(Sequencer), server.get(QueryBus)];
  const id = `try-${server.get(Host).head.number}`;
  for (const { symbol, phase, halted } of market.state.reference.live) {
    const [offer] = (await market.ask('matching', 'book', { symbol, depth: 1 }))?.asks ?? [];
    if (!offer || halted || phase !== 'continuous') continue;
    for (const { account, broker } of market.state.directory.accounts.values()) {
      const caller = brokers.find((each) => each.broker === broker);
      const view = await market.ask('margin', 'account', { account });
      if (!caller || view?.orders.some((open) => open.symbol === symbol)) continue;
      const order = { type: 'PlaceOrder', order: id, account, symbol, side: 'buy', quantity: 1 };
      const { command, refusal } = sequencer.verdictOn({ ...readCommand(order), caller });
      if (!refusal && !(await queries.preview('margin', command, sequencer.now))) return { caller, order };
    }
  }
  return undefined;
}
