import type { BrokerLoss, LayerPayment } from '@payapay/api';
import {
  type Broker,
  brokerOf,
  lossShares,
  type MarginState,
  payersOf,
  survivorsOf,
} from '@payapay/apps/margin/figures';
import { addTo, known, positive, type Rials, sumOf } from '@payapay/kernel';
import { type Layer, LAYERS } from '@payapay/messages';

/** A broker's uncovered loss (X3): deficits of 900, against cash of 300 and pledges that count for 200, leave 400. */
export const lossesOf = (brokers: readonly Broker[], deficits: Rials[] = [], pledges: Rials[] = []): BrokerLoss[] =>
  brokers.map(({ id, collateral }, n) => {
    const [deficit = 0n, pledged = 0n] = [deficits[n], pledges[n]];
    return {
      broker: id,
      deficits: deficit,
      collateral,
      pledges: pledged,
      uncovered: positive(deficit - collateral - pledged),
    };
  });

/** The two largest uncovered losses, or as many as there are. Of equal ones, the lower id comes first. */
export const twoLargest = (losses: readonly BrokerLoss[]): BrokerLoss[] =>
  losses
    .filter(({ uncovered }) => uncovered > 0n)
    .sort((a, b) => Number(b.uncovered - a.uncovered))
    .slice(0, 2);

export const cover2Of = (losses: readonly BrokerLoss[]): Rials =>
  sumOf(twoLargest(losses), ({ uncovered }) => uncovered);

/** The house's capital and the brokers' contributions, against which `cover2` is set. */
export const resourcesOf = ({ ledgers, brokers }: MarginState): { capital: Rials; fund: Rials } => ({
  capital: ledgers.capital,
  fund: sumOf(brokers.values(), ({ contribution }) => contribution),
});

/**
 * What each layer would pay if these brokers were in default together, and were closed in this order (F6). A
 * contribution goes only towards its own broker's loss, and neither is a survivor for the other. What the first takes
 * from a survivor's contribution also lowers what that survivor can be assessed for the second.
 */
export function layersFor(state: MarginState, defaulters: readonly BrokerLoss[]): LayerPayment[] {
  const house = { ...state, ledgers: { ...state.ledgers } };
  const survivors = survivorsOf(state)
    .filter(({ id }) => !defaulters.some(({ broker }) => broker === id))
    .map((survivor) => ({ ...survivor }));
  const paid = new Map<Layer, Rials>();
  for (const { broker, uncovered } of defaulters) {
    const payers = payersOf(house, brokerOf(state, broker), uncovered, survivors);
    for (const { layer, broker: payer, amount } of lossShares(broker, uncovered, payers)) {
      addTo(paid, layer, amount);
      if (layer === 'capital') house.ledgers.capital -= amount;
      if (layer === 'fund')
        known(
          survivors.find(({ id }) => id === payer),
          'the payer',
        ).contribution -= amount;
    }
  }
  return LAYERS.map((layer) => ({ layer, amount: paid.get(layer) ?? 0n }));
}
