import { OrderBook, Side } from 'nodejs-order-book';
import { commandsIn, type FlowDay, loadFlow } from './flow';
import { type Trial, warmRate } from './line';

function replay({ commands }: FlowDay): void {
  const book = new OrderBook();
  for (const command of commands) {
    if (command.action === 'cancel') book.cancel(command.id);
    else {
      const { id, side, quantity: size, price } = command;
      const { err } = book.limit({ id, side: side === 'buy' ? Side.BUY : Side.SELL, size, price });
      if (err) throw new Error(`nodejs-order-book refused order ${id}: ${err.message}`);
    }
  }
}

/** A bare book in memory, in commands a second. It has no auction, so it matches a call's orders as they come. */
export const peer: Trial = {
  name: 'nodejs-order-book',
  run() {
    const flow = loadFlow();
    return warmRate(commandsIn(flow), () => flow.forEach(replay));
  },
};
