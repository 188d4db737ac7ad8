import { type AccountId, positive, type Price, type Quantity } from '@payapay/kernel';
import { type Decision, type Direction, type Folds, type MeansPurpose, totalOf } from '@payapay/messages';
import type { Contract } from '@payapay/reference';
import { deliveryFee } from './settled';
import type { DeliveryState } from '../state';

export const meansFolds: Folds<DeliveryState> = {
  MeansAwaited: ({ means }) => means.clear(),
  Means: ({ means }, event) => means.set(event.account, event),
  DayEnded: ({ means }) => means.clear(),
};

export interface Question {
  account: AccountId;
  direction: Direction;
  quantity: Quantity;
}

/** Asks margin about some accounts. The decision goes on at `MeansStated`. */
export function* askMeans({ symbol }: Contract, purpose: MeansPurpose, questions: Iterable<Question>): Decision {
  for (const { account, direction, quantity } of questions) {
    yield { type: 'MeansAsked', account, symbol, direction, quantity, purpose };
  }
  yield { type: 'MeansAwaited', symbol, purpose };
}

/** How many contracts an account could perform, by margin's latest answer. */
export type Ability = (account: AccountId) => Quantity;

/**
 * A buyer's free funds pay for each contract's value and its delivery fee (D3). At a value of 10,000 and a fee of 7,
 * funds of 20,013 pay for one contract and 20,014 for two.
 */
export function abilityToPay({ means }: DeliveryState, contract: Contract, price: Price): Ability {
  const each = price * contract.size + totalOf(deliveryFee(contract, price));
  return (account) => (each > 0n ? positive(means.get(account)?.funds ?? 0n) / each : 0n);
}

/** D3: a seller's free units cover `assetUnits` for each contract. */
export function abilityToDeliver({ means }: DeliveryState, { assetUnits }: Contract): Ability {
  return (account) => positive(means.get(account)?.units ?? 0n) / assetUnits;
}
