import { min, type Quantity } from '@payapay/kernel';
import type { Decision, Event } from '@payapay/messages';
import type { Contract } from '@payapay/reference';
import { handOver, type Purchase } from '../goods/statements';
import { type Claim, claimsIn, oldestOf, onSide, withoutOldest } from '../lots/claims';
import { checkSettlement } from '../settlement/invariants';
import { type Ability, abilityToDeliver, abilityToPay, askMeans } from '../settlement/means';
import { settlementOf } from '../settlement/settled';
import type { DeliveryState } from '../state';
import { implyNotices, noticedIn } from './notices';
import { announcePairs } from './off-clearing';
import { pairForCash, pairForDelivery, type Party } from './pairing';
import { finalPrice, resultsOf } from './results';
import { rollOver } from './roll-over';

const choosesCash = ({ product }: Contract): boolean => product.terms.policies.notices === 'cashOrPhysical';

/**
 * If a contract is halted at expiry, all its positions end at the final price, with no delivery (D8). Where holders may
 * choose cash, only those paired for cash do.
 */
const endsAtFinalPrice = (contract: Contract): boolean => contract.haltedAtClose && !choosesCash(contract);

/** D3 (TSE 52): the sellers' units are counted on the last day, and blocked until a later delivery day. */
const blocksUnits = ({ product: { terms } }: Contract): boolean =>
  terms.policies.sellerCounted === 'onLastDay' && terms.delivery.settleDay > 0;

/** A future's last day end: it is delivered now, or made ready for its delivery day. */
export function* expire(state: DeliveryState, contract: Contract): Decision {
  const { policies, delivery } = contract.product.terms;
  if (!state.registers.has(contract.symbol)) return;
  yield* implyNotices(state, contract);
  if (policies.pairsAnnounced && !endsAtFinalPrice(contract)) yield* announcePairs(state, contract);
  if (delivery.settleDay === 0) yield* deliver(state, contract);
  else if (blocksUnits(contract) && !endsAtFinalPrice(contract)) {
    yield* askMeans(contract, 'blocking', onSide(claimsIn(state, contract.symbol), 'short'));
  }
}

export function* blockUnits(state: DeliveryState, contract: Contract): Decision {
  const { symbol } = contract;
  const deliverable = abilityToDeliver(state, contract);
  for (const { account, quantity } of onSide(claimsIn(state, symbol), 'short')) {
    const contracts = min(quantity, deliverable(account));
    if (contracts > 0n) yield { type: 'UnitsBlocked', account, symbol, contracts };
  }
}

/** Starts a delivery by asking margin for the funds and units of every account that might perform (D3). */
export function deliver(state: DeliveryState, contract: Contract): Decision {
  if (!state.registers.has(contract.symbol)) return [];
  if (endsAtFinalPrice(contract)) return settleFuture(state, contract);
  const noticed = noticedIn(state, contract);
  const isTested = (held: Claim): boolean =>
    (choosesCash(contract) || noticed(held) > 0n) && (held.direction === 'long' || !blocksUnits(contract));
  return askMeans(contract, 'delivery', claimsIn(state, contract.symbol).filter(isTested));
}

/** D3, D7 and D8: what each position must deliver, and how much of that it performs. */
function partiesTo(state: DeliveryState, contract: Contract): Party[] {
  const positions = claimsIn(state, contract.symbol);
  if (endsAtFinalPrice(contract)) {
    return positions.map((held) => ({ held, cashPaired: 0n, due: oldestOf(held, 0n), performs: 0n }));
  }
  const noticed = noticedIn(state, contract);
  const blocked = state.deliveries.get(contract.symbol)?.blocked;
  const able: Record<Claim['direction'], Ability> = {
    long: abilityToPay(state, contract, finalPrice(contract)),
    short: blocksUnits(contract) ? (account) => blocked?.get(account) ?? 0n : abilityToDeliver(state, contract),
  };
  const ability = ({ account, direction }: Claim): Quantity => able[direction](account);
  if (!choosesCash(contract)) {
    return positions.map((held) => ({ held, cashPaired: 0n, due: held, performs: min(noticed(held), ability(held)) }));
  }
  return pairForCash(positions, noticed, contract.product.terms.delivery.allocation).map(
    ({ held, cashPaired, due }) => ({ held, cashPaired, due, performs: min(due.quantity, ability(held)) }),
  );
}

/** D4 to D10: pairs the positions and ends them all. Cash, fees and units move at once. */
export function* settleFuture(state: DeliveryState, contract: Contract): Decision {
  const { symbol, product } = contract;
  const price = finalPrice(contract);
  const outcomes = pairForDelivery(partiesTo(state, contract), product.terms.delivery.allocation);
  const settled = settlementOf(state, contract, 'delivery', price);
  const resultOf = resultsOf(state.reference, contract);
  const rollOvers = state.deliveries.get(symbol)?.rollOvers;
  const results: Event<'Settled'>[] = [];
  const buyers: Purchase[] = [];
  const sellers: Claim[] = [];
  const rolling: Claim[] = [];

  for (const outcome of outcomes) {
    const { held, due } = outcome.party;
    const event = settled(resultOf(outcome));
    yield { type: 'LotsEnded', account: held.account, symbol, quantity: held.quantity };
    yield event;
    results.push(event);
    if (event.units > 0n) buyers.push({ goods: oldestOf(due, outcome.delivered), fees: event.fees });
    if (event.units < 0n) sellers.push(oldestOf(due, outcome.delivered));
    if (rollOvers?.has(held.account)) rolling.push(withoutOldest(held, outcome.delivered));
  }
  checkSettlement(results);
  yield { type: 'SettlementEnded', symbol };
  yield* handOver(state, contract, price, buyers, sellers);
  yield* rollOver(state, contract, rolling);
}
