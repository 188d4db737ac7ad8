import { known, min, type Quantity, sortedById } from '@payapay/kernel';
import type { Allocation, Decision, Event } from '@payapay/messages';
import { awaitedKey, contractOf, endsInCash } from '@payapay/reference';
import { allocate, shareOf } from '../lots/allocation';
import { type Claim, contractsIn, oldestOf, withoutOldest } from '../lots/claims';
import type { DeliveryState, Party } from '../state';
import { futuresBooked, type Leg, payOut } from './payout';

const performing = ({ held, performs }: Party): Claim => oldestOf(held, performs);
const admitted = ({ held, performs, withinLimits = performs }: Party): Claim => oldestOf(held, withinLimits);
const failing = ({ held, performs }: Party): Claim => withoutOldest(held, performs);

/**
 * Shares out the contracts that holders perform (O12; OPT 43(5) to 43(8)). As many as both sides can take are served.
 * The rest are paid in cash: first by writers whom only a position limit stops, and then, with a penalty, by writers who
 * fail. The other assigned contracts are released. If a holder performs 3 of 5, and its writer 1, then 1 is served, 2
 * are paid with a penalty and 2 are released.
 */
function legsOf(holders: readonly Party[], writers: readonly Party[], allocation: Allocation): Leg[] {
  const choose = (parties: readonly Party[], among: (party: Party) => Claim, count: Quantity) => {
    const shares = allocate(parties.map(among), count, allocation);
    return ({ held }: Party): Quantity => shareOf(shares, held.account);
  };
  const standing = contractsIn(holders.map(performing));
  const served = min(contractsIn(holders.map(admitted)), contractsIn(writers.map(admitted)));
  const failed = standing - min(standing, contractsIn(writers.map(performing)));

  const [holderServed, writerServed] = [choose(holders, admitted, served), choose(writers, admitted, served)];
  const compensated = choose(holders, (each) => withoutOldest(performing(each), holderServed(each)), failed);
  const limited = choose(
    writers,
    (each) => withoutOldest(performing(each), writerServed(each)),
    standing - served - failed,
  );
  const penalised = choose(writers, failing, failed);
  return [
    ...holders.map((holder) => ({
      contracts: holder.held.quantity,
      served: oldestOf(holder.held, holderServed(holder)),
      unserved: holder.performs - holderServed(holder),
      penalised: compensated(holder),
      defaulted: failing(holder).quantity,
    })),
    ...writers.map((writer) => ({
      contracts: writerServed(writer) + limited(writer) + penalised(writer),
      served: oldestOf(writer.held, writerServed(writer)),
      unserved: limited(writer) + penalised(writer),
      penalised: penalised(writer),
      defaulted: penalised(writer),
    })),
  ];
}

/**
 * Settles an exercise at its deadline, once margin has tested both sides (O12). Its futures open as a trade at the strike
 * would open them, and the next day end marks them.
 */
export function* settleAtDeadline(state: DeliveryState, { symbol, exercisedOn }: Event<'SettleExercise'>): Decision {
  const option = contractOf(state.reference, symbol);
  const parties = [...known(state.awaited.get(awaitedKey(symbol, exercisedOn)), 'the exercise that is due').values()];
  const holders = parties.filter(({ held }) => held.direction === 'long');
  const writers = parties.filter(({ held }) => held.direction === 'short');
  const legs = sortedById(
    legsOf(holders, writers, option.product.terms.delivery.allocation),
    ({ served }) => served.account,
  );
  const inCash = endsInCash(state.reference, { option, exercisedOn });
  yield* payOut(state, option, legs, inCash);
  if (option.future && !inCash) {
    for (const { served } of legs) if (served.quantity > 0n) yield futuresBooked(option, option.future, served);
  }
  yield { type: 'ExerciseSettled', symbol, exercisedOn };
}
