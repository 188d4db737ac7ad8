import { type AccountId, type JalaliDate, min, type Quantity, sortedById, sumOf } from '@payapay/kernel';
import type { Decision, Direction } from '@payapay/messages';
import { type Contract, exerciseSide, givesTimeToPerform } from '@payapay/reference';
import { allocate, shareOf } from '../lots/allocation';
import { type Claim, claimsIn, contractsIn, oldestOf, onSide } from '../lots/claims';
import { checkAssignment } from '../settlement/invariants';
import { type Ability, abilityToDeliver, abilityToPay, askMeans } from '../settlement/means';
import type { DeliveryState } from '../state';
import { assign, type Assignable } from './assignment';
import { type Leg, openFutures, payOut, settlesInCash, strikeOf } from './payout';
import { requestsIn } from './requests';

const isLastDay = ({ reference }: DeliveryState, option: Contract): boolean => option.lastDay <= reference.today;

/** Nobody needs time to perform if only a difference is paid: in cash (O10), or on the future's last day (O9). */
const awaitsDeadline = ({ reference }: DeliveryState, option: Contract): boolean =>
  givesTimeToPerform(option) && !settlesInCash(option) && (!option.future || option.future.lastDay > reference.today);

/** O9, O10 and O12: starts an option's part of the day end, by testing the holders who asked, or giving them time. */
export function exercise(state: DeliveryState, option: Contract): Decision {
  const { symbol } = option;
  const requests = requestsIn(state, symbol);
  if (requests.length === 0) return isLastDay(state, option) ? endLots(option, claimsIn(state, symbol)) : [];
  if (option.haltedAtClose && !isLastDay(state, option)) return [{ type: 'RequestsLapsed', symbol }];
  if (awaitsDeadline(state, option)) return assignUntested(state, option, requests);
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
  else if (exerciseSide(option, direction) === 'buy') able = abilityToPay(state, option, strikeOf(option));
  else able = abilityToDeliver(state, option);
  return (account, most) => min(most, able(account));
}

/** Holders' lots end before writers', as `tracking` needs. */
function* endLots({ symbol }: Contract, claims: readonly Claim[], exercisedOn?: JalaliDate): Decision {
  for (const { account, quantity } of [...onSide(claims, 'long'), ...onSide(claims, 'short')]) {
    if (quantity > 0n) yield { type: 'LotsEnded', account, symbol, quantity, exercisedOn };
  }
}

/** Shares the exercised contracts among the writers (O8), and gives each one's oldest. */
function assignedOf(state: DeliveryState, option: Contract, assignable: Assignable): Claim[] {
  const shares = assign(state, option, assignable);
  const assigned = assignable.writers
    .map((held) => oldestOf(held, shareOf(shares, held.account)))
    .filter(({ quantity }) => quantity > 0n);
  checkAssignment(contractsIn(assignable.exercised), contractsIn(assigned));
  return assigned;
}

const writersAssigned = ({ symbol }: Contract, assigned: readonly Claim[]): Decision =>
  assigned.map(({ account, quantity }) => ({ type: 'WriterAssigned', account, symbol, quantity }));

/** Every request is assigned, and the lots of both sides leave their positions to await the deadline (O12). */
function* assignUntested(state: DeliveryState, option: Contract, requests: readonly Claim[]): Decision {
  const writers = onSide(claimsIn(state, option.symbol), 'short');
  const assigned = assignedOf(state, option, { requests, exercised: requests, writers });
  yield* writersAssigned(option, assigned);
  yield* endLots(option, [...requests, ...assigned], state.reference.today);
  if (isLastDay(state, option)) yield* endLots(option, claimsIn(state, option.symbol));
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
  const assigned = assignedOf(state, option, { requests, exercised, writers: onSide(positions, 'short') });
  yield* writersAssigned(option, assigned);

  yield* endLots(option, isLastDay(state, option) ? positions : [...exercised, ...assigned]);
  if (settlesInCash(option) || assigned.length === 0) yield* settleExercise(state, option);
  else yield* askMeans(option, 'writers', assigned);
}

/**
 * The last step of an exercise (O9). If the writers cannot perform it all, the product's allocation (D4) chooses the
 * holders who are served, and the others get money.
 */
export function* settleExercise(state: DeliveryState, option: Contract): Decision {
  const exercising = state.exercises.get(option.symbol);
  if (!exercising) return;
  const test = testOf(state, option, 'short');
  const writers = exercising.writers.map((assigned): Leg => {
    const served = oldestOf(assigned, test(assigned.account, assigned.quantity));
    const unserved = assigned.quantity - served.quantity;
    return { served, contracts: assigned.quantity, unserved, penalised: unserved, defaulted: unserved };
  });
  const shares = allocate(
    exercising.holders.map(({ performing }) => performing),
    sumOf(writers, ({ served }) => served.quantity),
    option.product.terms.delivery.allocation,
  );
  const holders = exercising.holders.map(({ asked, performing }): Leg => {
    const served = oldestOf(performing, shareOf(shares, performing.account));
    const unserved = performing.quantity - served.quantity;
    return { served, contracts: asked, unserved, penalised: unserved, defaulted: asked - performing.quantity };
  });
  const legs = sortedById([...holders, ...writers], ({ served }) => served.account);
  yield* payOut(state, option, legs, settlesInCash(option));
  if (option.future && !settlesInCash(option)) yield* openFutures(state.reference, option, option.future, legs);
}
