import { abs, addTo, type ContractId, positive, type Quantity, type Rials, sumOf } from '@payapay/kernel';
import type { Decision, Event, Side } from '@payapay/messages';
import { type Contract, contractOf, exerciseSide, signed } from '@payapay/reference';
import { type Account, accountOf } from '../state/accounts';
import { settledMargin } from '../figures/per-contract';
import { lapsesAtDelivery } from '../positions/offers';
import { holdingOf } from '../state/positions';
import { creditOf, pairablePositions, pairsAmong } from '../requirement/credit';
import { lossAtMark } from '../requirement/exercise-needs';
import { exposureOf, freeUnits, usableFunds } from '../requirement/funds';
import { guaranteesOf } from '../requirement/guarantees';
import { largestPassing } from '../requirement/largest-passing';
import {
  apartFrom,
  lotsMargin,
  pairedWithout,
  productRequirement,
  requirementOf,
  sidesByProduct,
} from '../requirement/requirement';
import type { MarginState } from '../state';

/**
 * M2: an account's requirement, as a function of how many more of a future it buys (or sells, if negative). A holder
 * gives up one `exercised` option for each, and with it any credit (O11).
 */
function requirementWith(
  state: MarginState,
  account: Account,
  future: Contract,
  exercised?: Contract,
): (bought: Quantity) => Rials {
  const { position, figures } = holdingOf(state, account, future.symbol);
  const products = sidesByProduct(state, account, apartFrom(future.symbol), () => 0n);
  const { long, short } = products.get(future.product) ?? { long: 0n, short: 0n };
  products.delete(future.product);
  const others = sumOf(products, ([product, sides]) => productRequirement(product, sides));
  const each = settledMargin(state, figures);
  return (bought) => {
    const held = position + bought;
    const sides = { long: long + positive(held) * each, short: short + positive(-held) * each };
    const positions = pairablePositions(state, account, exercised && pairedWithout(exercised.symbol, abs(bought)));
    addTo(positions, future.symbol, bought);
    return others + productRequirement(future.product, sides) - creditOf(pairsAmong(state, positions));
  };
}

/** Futures that an exercise would open. */
interface Offered {
  future: Contract;
  side: Side;
  quantity: Quantity;
  funds: Rials;
  /** What must first be paid for each, out of the funds. */
  lossEach: Rials;
  /** The option of which the account gives up one for each. */
  exercised?: Contract;
}

/**
 * O9: the most futures for which the requirement does not rise or stays within the funds, after their loss at the mark.
 * On the future's last day they need no margin. Without pairs the requirement is convex in their number, so every
 * smaller number passes too.
 */
export function futuresTaken(state: MarginState, account: Account, offered: Offered): Quantity {
  const { future, side, quantity, funds, lossEach, exercised } = offered;
  const requirement =
    future.lastDay <= state.reference.today ? (): Rials => 0n : requirementWith(state, account, future, exercised);

  return largestPassing(quantity, (count) => {
    const left = funds - count * lossEach;
    if (lossEach > 0n && left < 0n) return false;
    const required = requirement(signed(side, count));
    return required <= requirement(0n) || required <= left;
  });
}

/** In a day end, only a holder must first pay its loss (O9). */
function futuresFor(state: MarginState, account: Account, option: Contract, asked: Event<'MeansAsked'>): Quantity {
  const { future } = option;
  const { direction, quantity } = asked;
  if (future?.settlementPrice === undefined) return quantity;
  const side = exerciseSide(option, direction);
  const own =
    direction === 'long' ? { lossEach: lossAtMark(option, future, side), exercised: option } : { lossEach: 0n };
  return futuresTaken(state, account, {
    future,
    side,
    quantity,
    funds: account.balance - guaranteesOf(account),
    ...own,
  });
}

/** Only money that could be withdrawn (R5), or that is set aside for this contract already, can be set aside (D2). */
function fundsToSetAside(state: MarginState, account: Account, symbol: ContractId): Rials {
  const setAside = guaranteesOf(account) - guaranteesOf(account, symbol);
  return usableFunds(state, account) - exposureOf(state, account) - account.debt + setAside;
}

/**
 * Tells delivery an account's free funds and free units, for a delivery (D2, D3) or an exercise (O9). A delivery frees
 * the contract's own margin and units. An exercise does not, since the option's other lots remain. No credit (O11)
 * rests on the contracts that are given up.
 */
export function stateMeans(state: MarginState, asked: Event<'MeansAsked'>): Decision {
  const { symbol, purpose } = asked;
  const account = accountOf(state, asked.account);
  const contract = contractOf(state.reference, symbol);
  const isExercise = purpose === 'holders' || purpose === 'writers';
  const required = isExercise
    ? requirementOf(state, account, lotsMargin, pairedWithout(symbol, purpose === 'holders' ? asked.quantity : 0n))
    : requirementOf(state, account, apartFrom(symbol), pairedWithout(symbol));
  return [
    {
      type: 'Means',
      account: account.id,
      funds:
        purpose === 'guarantee' && contract.product.terms.delivery.guaranteeSetAside
          ? fundsToSetAside(state, account, symbol)
          : account.balance - required - guaranteesOf(account, symbol),
      units: account.frozen ? 0n : freeUnits(account, contract.product.terms.asset, isExercise ? undefined : symbol),
      futures: isExercise && contract.future ? futuresFor(state, account, contract, asked) : undefined,
    },
  ];
}

/** Tells delivery that all the means it asked for have been stated. */
export function* endMeans(state: MarginState, { symbol, purpose }: Event<'MeansAwaited'>): Decision {
  if (purpose === 'delivery') yield* lapsesAtDelivery(state, symbol);
  yield { type: 'MeansStated', symbol, purpose };
}
