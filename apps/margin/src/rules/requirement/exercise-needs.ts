import { abs, type AssetId, min, positive, type Quantity, type Rials, sumOf, type Units } from '@payapay/kernel';
import { marginTexts, refused, type Refused, type Side, totalOf } from '@payapay/messages';
import { closable, type Contract, endsInCash, exerciseSide, feesOn, inTheMoney, signed } from '@payapay/reference';
import { settledMargin } from '../figures/per-contract';
import type { MarginState } from '../state';
import type { Account } from '../state/accounts';
import { CACHE } from '../state/cache';
import { type AwaitedHolding, heldDirection, holdingOf, isAwaited } from '../state/positions';
import { exposureOf, freeUnits } from './funds';

// What an account needs at the deadline of an exercise (O12), and so may not withdraw before it.

type Check = Refused | undefined;

export const sideIn = (holding: AwaitedHolding): Side => exerciseSide(holding.contract, heldDirection(holding));

export const isSettledInCash = ({ reference }: MarginState, { contract, exercisedOn }: AwaitedHolding): boolean =>
  endsInCash(reference, { option: contract, exercisedOn });

/** What a buyer of the asset pays for one contract: the strike value and the delivery fee (D3). */
export function costOfGoods({ product, size, strike = 0n }: Contract): Rials {
  return strike * size + totalOf(feesOn(strike * size, 1n, product.terms.fees, 'delivery'));
}

/** What one future that opens at the strike loses at the future's last settlement price (O9). */
export function lossAtMark({ strike = 0n }: Contract, { size, settlementPrice = strike }: Contract, side: Side): Rials {
  return positive(signed(side, strike - settlementPrice)) * size;
}

/**
 * The free funds that performing takes. A future that closes an opposite one needs no margin: assigned 3 calls that are
 * each 500 in the money, a writer who is long 1 future at a margin of 1,000 needs 3 × 500 + 2 × 1,000.
 */
export function fundsNeeded(state: MarginState, holding: AwaitedHolding): Rials {
  const { account, contract: option, position } = holding;
  const [side, quantity] = [sideIn(holding), abs(position)];
  if (isSettledInCash(state, holding)) return positive(-position) * inTheMoney(state.reference, option) * option.size;
  if (!option.future) return side === 'buy' ? quantity * costOfGoods(option) : 0n;
  const futures = holdingOf(state, account, option.future.symbol);
  const opened = quantity - min(quantity, closable(futures.position, side));
  return quantity * lossAtMark(option, option.future, side) + opened * settledMargin(state, futures.figures);
}

export const unitsNeeded = (holding: AwaitedHolding, contracts: Quantity = abs(holding.position)): Units =>
  holding.contract.future || sideIn(holding) === 'buy' ? 0n : contracts * holding.contract.assetUnits;

export const awaitedBy = ({ awaited }: MarginState, { holdings }: Account): AwaitedHolding[] =>
  awaited.size === 0 ? [] : [...holdings.values()].filter(isAwaited);

/** An account as it will be once some awaited lots have ended. It is for deciding, and is never folded into. */
export function withoutAwaited(account: Account, ended: readonly AwaitedHolding[]): Account {
  const kept = [...account.holdings].filter(([, holding]) => !isAwaited(holding) || !ended.includes(holding));
  return { ...account, holdings: new Map(kept), [CACHE]: undefined };
}

/**
 * Of the funds that are otherwise `free`, an account keeps what its awaited exercises need beyond the margin that they
 * tie up. A writer of a put who must pay 20,000, and whose assigned lots have a margin of 3,000, keeps 17,000 more.
 */
export function exerciseFundsRefusal(state: MarginState, account: Account, amount: Rials, free: Rials): Check {
  const awaited = awaitedBy(state, account);
  if (awaited.length === 0 || amount === 0n) return undefined;
  const tiedUp = exposureOf(state, account) - exposureOf(state, withoutAwaited(account, awaited));
  const kept = positive(sumOf(awaited, (holding) => fundsNeeded(state, holding)) - tiedUp);
  if (amount <= free - kept) return undefined;
  const message = marginTexts.fundsKeptForExercises({ amount, free: positive(free - kept), kept });
  return refused('insufficientFunds', 'O12', message);
}

/** It also keeps the units that it must deliver. Those of covered calls are blocked already (O4). */
export function exerciseUnitsRefusal(state: MarginState, account: Account, asset: AssetId, units: Units): Check {
  const kept = sumOf(awaitedBy(state, account), (holding) =>
    holding.contract.product.terms.asset === asset ? unitsNeeded(holding, abs(holding.position) - holding.covered) : 0n,
  );
  const free = positive(freeUnits(account, asset) - kept);
  if (units <= free) return undefined;
  const message = marginTexts.unitsKeptForExercises({ account: account.id, free, asset, units, kept });
  return refused('insufficientAssets', 'O12', message);
}
