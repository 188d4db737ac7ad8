import { addTo } from '@payapay/kernel';
import {
  type Decision,
  type Event,
  foldEach,
  type Folds,
  marginTexts,
  refused,
  UNIT_TYPES,
  type UnitEvent,
  unitsGained,
} from '@payapay/messages';
import { withdrawalRefusal } from '../accounts/bars';
import { exerciseUnitsRefusal } from '../requirement/exercise-needs';
import { freeUnits } from '../requirement/funds';
import type { MarginState } from '../state';
import { type Account, accountOf } from '../state/accounts';
import { unitsOf } from '../state/ledger';

export function depositAsset(
  _: MarginState,
  account: Account,
  { asset, units, reference }: Event<'DepositAsset'>,
): Decision {
  return [{ type: 'AssetDeposited', account: account.id, asset, units, reference }];
}

/** Units that cover a call option or a delivery stay (O4). Units are no part of the margin, so a margin call holds none back. */
export function withdrawAsset(
  state: MarginState,
  account: Account,
  { asset, units, reference }: Event<'WithdrawAsset'>,
): Decision {
  const refusal = withdrawalRefusal(state, account);
  if (refusal) return [refusal];
  const free = freeUnits(account, asset);
  if (units <= free) {
    const kept = exerciseUnitsRefusal(state, account, asset, units);
    return [kept ?? { type: 'AssetWithdrawn', account: account.id, asset, units, reference }];
  }
  const held = unitsOf(account, asset);
  const message = marginTexts.tooFewFreeUnits({ account: account.id, held, asset, free, units });
  return [refused('insufficientAssets', 'O4', message)];
}

function moveUnits(state: MarginState, event: UnitEvent): void {
  const gained = unitsGained(event);
  if (gained === 0n) return;
  const account = accountOf(state, event.account);
  const units = unitsOf(account, event.asset) + gained;
  if (units === 0n) account.units?.delete(event.asset);
  else (account.units ??= new Map()).set(event.asset, units);
  // A delivery only passes units between accounts.
  if (event.type !== 'Settled') addTo(state.unitsHeld, event.asset, gained);
}

export const assetFolds: Folds<MarginState> = foldEach<MarginState, UnitEvent['type']>(UNIT_TYPES, moveUnits);
