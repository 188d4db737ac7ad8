import { positive, type Price } from '@payapay/kernel';
import type { CashPart } from '@payapay/messages';
import { type Contract, isProtected, type Reference } from '@payapay/reference';
import { deliveryFee, penaltyOn, type Result } from '../settlement/settled';
import type { Outcome } from './pairing';

/** D1: the last day's settlement price. A contract that never had one is held only after a bust of its regular trades. */
export const finalPrice = (contract: Contract): Price => contract.settlementPrice ?? 0n;

/**
 * D5 to D8: the money and units that each outcome of a future's pairing comes to. Under H2 every defaulter bears the spot
 * difference, and where both sides of a contract default, each pays its penalty to the exchange.
 */
export function resultsOf(reference: Reference, contract: Contract): (outcome: Outcome) => Result {
  const { size, assetUnits, haltedAtClose: halted } = contract;
  const { asset, delivery, policies } = contract.product.terms;
  const price = finalPrice(contract);
  const cashSettles = policies.notices === 'cashOrPhysical';
  /** What a long gains if it is settled against the asset's price. */
  const rise = ((reference.assetPrices.get(asset) ?? price) - price) * size;
  const penalty = halted ? 0n : penaltyOn(contract, price);
  const defaulterPays = isProtected(reference, 'defaulterPays') && !halted;
  const spotDifference = delivery.spotDifference && !halted;
  const shiftedFee = spotDifference ? deliveryFee(contract, price).exchange : 0n;

  return ({ party: { held, cashPaired, due, performs }, delivered, compensated, fined }) => {
    const sign = held.direction === 'long' ? 1n : -1n;
    const defaulted = due.quantity - performs;
    const bothDefault = defaulterPays ? defaulted - fined : 0n;
    const parts: CashPart[] = [
      { kind: 'goods', contracts: delivered, each: -sign * price * size },
      { kind: 'penalty', contracts: compensated, each: penalty },
      { kind: 'penalty', contracts: fined, each: -penalty },
    ];
    if (cashSettles) {
      const contracts = (halted ? 0n : cashPaired) + due.quantity - delivered;
      parts.push({ kind: 'cashSettlement', contracts, each: sign * rise });
    } else if (spotDifference || defaulterPays) {
      parts.push(
        { kind: 'spotDifference', contracts: compensated, each: positive(sign * rise) },
        { kind: 'spotDifference', contracts: fined, each: -positive(-sign * rise) },
        { kind: 'spotDifference', contracts: bothDefault, each: sign * rise },
      );
    }
    return {
      account: held.account,
      direction: held.direction,
      contracts: held.quantity,
      delivered,
      defaulted,
      parts,
      units: sign * delivered * assetUnits,
      feeShift: (fined - compensated) * shiftedFee,
      forfeit: bothDefault * penalty,
    };
  };
}
