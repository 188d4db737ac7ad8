import { type AccountId, min, positive, type Quantity, sortedById } from '@payapay/kernel';
import { type Decision, deliveryTexts, type Event, refused, type Refused } from '@payapay/messages';
import { type Contract, contractOf, isOption } from '@payapay/reference';
import { pairByTime } from '../lots/allocation';
import { claimsIn, oldestOf, onSide, positionOf } from '../lots/claims';
import { settlementOf } from '../settlement/settled';
import type { DeliveryState } from '../state';
import { noticedIn } from './notices';
import { finalPrice } from './results';

/** D9 (NRG 44): noticed buyers and sellers are paired by time. It binds nobody: D4 pairs whatever remains. */
export function* announcePairs(state: DeliveryState, contract: Contract): Decision {
  const { symbol } = contract;
  const noticed = noticedIn(state, contract);
  const claims = claimsIn(state, symbol).map((held) => oldestOf(held, noticed(held)));
  for (const [buyer, sellers] of pairByTime(onSide(claims, 'long'), onSide(claims, 'short'))) {
    for (const [seller, quantity] of sellers) yield { type: 'PairAnnounced', symbol, buyer, seller, quantity };
  }
}

/** Refuses a filing or a roll-over (D9), unless this is an unsettled future whose rulebook announces pairs. */
export function pairedDeliveryRefusal(
  { registers }: DeliveryState,
  contract: Contract,
  what: 'offClearing' | 'rollOver',
): Refused | undefined {
  const { symbol, product } = contract;
  if (isOption(contract)) return refused('notAllowed', 'D9', deliveryTexts.optionLacks({ symbol, what }));
  if (!product.terms.policies.pairsAnnounced) {
    return refused('notAllowed', 'D9', deliveryTexts.rulebookLacks({ symbol, rulebook: product.terms.rulebook, what }));
  }
  if (contract.expired && !registers.has(symbol)) return refused('tooLate', 'D9', deliveryTexts.settled({ symbol }));
  return undefined;
}

/** D9 (NRG 45, 46): a pair has settled between themselves, so its contracts end for the delivery fee alone. */
export function fileOffClearing(state: DeliveryState, command: Event<'FileOffClearing'>): Decision {
  const { symbol, buyer, seller } = command;
  const contract = contractOf(state.reference, symbol);
  const paired = state.deliveries.get(symbol)?.pairs.get(buyer)?.get(seller) ?? 0n;
  const open = min(paired, positive(min(positionOf(state, symbol, buyer), -positionOf(state, symbol, seller))));
  const quantity = command.quantity ?? open;
  const refusal = pairedDeliveryRefusal(state, contract, 'offClearing') ?? pairRefusal(contract, command, open);
  return refusal ? [refusal] : settleOffClearing(state, contract, buyer, seller, quantity);
}

function* settleOffClearing(
  state: DeliveryState,
  contract: Contract,
  buyer: AccountId,
  seller: AccountId,
  quantity: Quantity,
): Decision {
  const { symbol } = contract;
  yield { type: 'OffClearingFiled', symbol, buyer, seller, quantity };
  const settled = settlementOf(state, contract, 'offClearing', finalPrice(contract));
  for (const account of sortedById([buyer, seller], (id) => id)) {
    yield { type: 'LotsEnded', account, symbol, quantity };
    yield settled({ account, direction: account === buyer ? 'long' : 'short', contracts: quantity });
  }
  yield { type: 'SettlementEnded', symbol };
}

function pairRefusal(contract: Contract, command: Event<'FileOffClearing'>, open: Quantity): Refused | undefined {
  const { symbol, buyer, seller, quantity = open } = command;
  if (!contract.expired) {
    return refused('wrongPhase', 'D9', deliveryTexts.pairsNotAnnounced({ symbol, date: contract.lastDay }));
  }
  if (quantity > 0n && quantity <= open) return undefined;
  const paired = { buyer, seller, open, symbol };
  const message = open === 0n ? deliveryTexts.notPaired(paired) : deliveryTexts.pairedForFewer({ ...paired, quantity });
  return refused('notAllowed', 'D9', message);
}
