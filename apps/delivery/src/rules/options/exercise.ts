import { type AccountId, min, type Quantity, sortedById, sumOf } from '@payapay/kernel';
import type { Decision, Direction } from '@payapay/messages';
import type { Contract } from '@payapay/reference';
import { allocate, shareOf } from '../lots/allocation';
import { type Claim, claimsIn, contractsIn, oldestOf, onSide } from '../lots/claims';
import { checkAssignment } from '../settlement/invariants';
import { type Ability, abilityToDeliver, abilityToPay, askMeans } from '../settlement/means';
import type { DeliveryState } from '../state';
import { assign } from './assignment';
import { type Leg, payOut, settlesInCash, sideOf, strikeOf } from './payout';
import { requestsIn } from './requests';

const isLastDay = ({ reference }: DeliveryState, option: Contract): boolean => option.lastDay <= reference.today;

/** O9 and O10: starts an option's part of the day end, by testing the holders who asked. */
export function exercise(state: DeliveryState, option: Contract): Decision {
  const { symbol } = option;
  const requests = requestsIn(state, symbol);
  if (requests.length === 0) return isLastDay(state, option) ? endLots(option, claimsIn(state, symbol)) : [];
  if (option.haltedAtClose && !isLastDay(state, option)) return [{ type: 'RequestsLapsed', symbol }];
  return settlesInCash(option) ? assignTested(state, option) : askMeans(option, 'holders', requests);
}

/**
 * How many of its contracts an account can perform (O9): those whose strike it can pay or whose units it can deliver
 * (D3), or for an option on a future, as many futures as margin says that it can take.
 */
function testOf(
  state: DeliveryState,
  option: Contract,
  direction: Direction,
): (account: AccountId, most: Quantity) => Quantity {
  if (settlesInCash(option)) return (_account, most) => most;
  let able: Ability;
  if (option.future) able = (account) => state.means.get(account)?.futures ?? 0n;
  else if (sideOf(option, direction) === 'buy') able = abilityToPay(state, option, strikeOf(option));
  else able = abilityToDeliver(state, option);
  return (account, most) => min(most, able(account));
}

/** Holders' lots end before writers', as `tracking` needs. */
function* endLots({ symbol }: Contract, claims: readonly Claim[]): Decision {
  for (const { account, quantity } of [...onSide(claims, 'long'), ...onSide(claims, 'short')]) {
    if (quantity > 0n) yield { type: 'LotsEnded', account, symbol, quantity };
  }
}

/**
 * The first two steps of an exercise (O9): what the holders can perform is assigned to writers, and those lots end.
 * Then margin is asked about the writers.
 */
export function* assignTested(state: DeliveryState, option: Contract): Decision {
  const { symbol } = option;
  const requests = requestsIn(state, symbol);
  const test = testOf(state, option, 'long');
  const exercised: Claim[] = [];
  for (const request of requests) {
    const { account, quantity: asked } = request;
    const performs = test(account, asked);
    exercised.push(oldestOf(request, performs));
    yield { type: 'HolderTested', account, symbol, asked, performs };
  }

  const positions = claimsIn(state, symbol);
  const writers = onSide(positions, 'short');
  const shares = assign(state, option, { requests, exercised, writers });
  const assigned = writers
    .map((held) => oldestOf(held, shareOf(shares, held.account)))
    .filter(({ quantity }) => quantity > 0n);
  checkAssignment(contractsIn(exercised), contractsIn(assigned));
  for (const { account, quantity } of assigned) yield { type: 'WriterAssigned', account, symbol, quantity };

  yield* endLots(option, isLastDay(state, option) ? positions : [...exercised, ...assigned]);
  if (settlesInCash(option) || assigned.length === 0) yield* settleExercise(state, option);
  else yield* askMeans(option, 'writers', assigned);
}

/**
 * The last step of an exercise (O9). If the writers cannot perform it all, the product's allocation (D4) chooses the
 * holders who are served, and the others get money.
 */
export function settleExercise(state: DeliveryState, option: Contract): Decision {
  const exercising = state.exercises.get(option.symbol);
  if (!exercising) return [];
  const test = testOf(state, option, 'short');
  const writers = exercising.writers.map((assigned): Leg => {
    const served = oldestOf(assigned, test(assigned.account, assigned.quantity));
    const unserved = assigned.quantity - served.quantity;
    return { served, contracts: assigned.quantity, unserved, defaulted: unserved };
  });
  const shares = allocate(
    exercising.holders.map(({ performing }) => performing),
    sumOf(writers, ({ served }) => served.quantity),
    option.product.terms.delivery.allocation,
  );
  const holders = exercising.holders.map(({ asked, performing }): Leg => {
    const served = oldestOf(performing, shareOf(shares, performing.account));
    const unserved = performing.quantity - served.quantity;
    return { served, contracts: asked, unserved, defaulted: asked - performing.quantity };
  });
  const legs = sortedById([...holders, ...writers], ({ served }) => served.account);
  return payOut(state, option, legs);
}
