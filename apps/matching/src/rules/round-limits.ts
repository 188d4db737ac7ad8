import { compareRates, multiplyRates, type Rate } from '@payapay/kernel';
import type { PriceLimits } from '@payapay/messages';
import { isProtected, limitsAround, referencePrice, STAND_IN_BAND, usualBand } from '@payapay/reference';
import type { Book } from './state';

export const ROUNDS_A_SIDE = 4;
/** H1 widens no band beyond this. Four times a band of 25% would reach down to one tick. */
const WIDEST_BAND: Rate = '0.5';

const narrower = (a: Rate | undefined, b: Rate | undefined): Rate | undefined =>
  a === undefined || (b !== undefined && compareRates(b, a) < 0) ? b : a;

/** M7 (COMP 4): a usual band of 5% gives 10%, 15%, 20% and then none. */
const rulebookBand = (usual: Rate | undefined, number: number): Rate | undefined =>
  usual === undefined || number === ROUNDS_A_SIDE ? undefined : multiplyRates(usual, `${number + 1}`);

/** H1: every round has a band, and the fourth keeps the third's. A usual band of 15% gives 30%, 45%, 50% and 50%. */
function boundedBand(usual: Rate, number: number): Rate | undefined {
  if (compareRates(usual, WIDEST_BAND) >= 0) return usual;
  return narrower(rulebookBand(usual, Math.min(number, ROUNDS_A_SIDE - 1)), WIDEST_BAND);
}

/**
 * The price limits of a compensatory round, never wider than an emergency's cap (M12). Under H1 the last trade price
 * stands in for a reference that the contract does not have yet.
 */
export function limitsOfRound({ reference, contract, tape }: Book, number: number): PriceLimits | undefined {
  const { measures, terms } = contract.product;
  const [usual, isBounded] = [usualBand(contract), isProtected(reference, 'boundedFourthRound')];
  const own = isBounded ? boundedBand(usual ?? STAND_IN_BAND, number) : rulebookBand(usual, number);
  const band = narrower(own, measures.compensatoryCap);
  const centre = referencePrice(contract) ?? (isBounded ? tape.lastPrice : undefined);
  return band === undefined || centre === undefined ? undefined : limitsAround(centre, band, terms.tick);
}
