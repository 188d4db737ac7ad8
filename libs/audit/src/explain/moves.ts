import type { Event, Folds } from '@payapay/messages';
import { type Accounts, onWatched, type WatchedAccount } from './accounts';
import { type Node, withheld, worked } from './nodes';

/**
 * The next day end reports a moved account whole, under its new broker (F4). That broker is shown what the day held
 * before the move as one sum in each figure, and none of its trades, orders or payments.
 */
function move(watched: WatchedAccount, { broker, toBroker }: Event<'AccountMoved'>, { source }: Accounts): void {
  const details = { source, confidential: { broker } };
  const summed = (nodes: Node[]): Node[] =>
    nodes.length === 0 ? [] : [withheld(worked('beforeMove', 'sum', nodes, details))];
  const { columns, holdings, charges, tradeFees } = watched;
  watched.broker = toBroker;
  watched.since = source.event;
  watched.opening = withheld(watched.opening);
  watched.charges = {
    fees: summed(charges.fees),
    premium: summed(charges.premium),
    variation: summed(charges.variation),
  };
  for (const [purpose, nodes] of columns) columns.set(purpose, summed(nodes));
  for (const holding of holdings.values()) {
    const { moves, unmarked } = holding;
    holding.moves = summed(moves);
    if (unmarked.length === 0) continue;
    holding.unmarked = [
      (price) =>
        withheld(
          worked(
            'beforeMove',
            'sum',
            unmarked.map((gain) => gain(price)),
            details,
          ),
        ),
    ];
  }
  for (const day of tradeFees) {
    for (const [trade, fees] of day) day.set(trade, withheld(worked('beforeMove', 'sum', [fees], details)));
  }
}

export const moveFolds: Folds<Accounts> = { AccountMoved: onWatched(move) };
