import { type AccountId, type ContractId, type JalaliDate, min, type Quantity } from '@payapay/kernel';
import type { Event, Folds } from '@payapay/messages';
import { openLots, sliceLots } from '@payapay/reference';
import { carryLot, endLots, noteChange } from '../positions/lots';
import type { MarginState } from '../state';
import { accountOf } from '../state/accounts';
import { CACHE } from '../state/cache';
import { type AwaitedHolding, awaitedHoldingOf, emptyHolding, holdingOf, keyOf } from '../state/positions';

interface Named {
  account: AccountId;
  symbol: ContractId;
  exercisedOn: JalaliDate;
}

/** Copies the oldest contracts of a position, with their cover, into a holding of their own. */
function setApart(state: MarginState, { account: id, symbol, exercisedOn }: Named, quantity: Quantity): void {
  const account = accountOf(state, id);
  const traded = holdingOf(state, account, symbol);
  const awaited: AwaitedHolding = { ...emptyHolding(state, account, symbol), exercisedOn };
  account.holdings.set(keyOf(awaited), awaited);
  state.awaited.add(awaited);
  const side = traded.position > 0n ? 'buy' : 'sell';
  for (const lot of sliceLots(openLots(traded), 0n, quantity)) {
    const covered = min(lot.covered, lot.quantity);
    if (covered > 0n) carryLot(state, awaited, { side, price: lot.price, quantity: covered, covered: true });
    if (covered < lot.quantity) carryLot(state, awaited, { side, price: lot.price, quantity: lot.quantity - covered });
  }
}

function release(state: MarginState, tested: Event<'PerformanceTested'>): void {
  const account = accountOf(state, tested.account);
  const holding = awaitedHoldingOf(account, tested.symbol, tested.exercisedOn);
  endLots(holding, tested.quantity);
  noteChange(state, holding);
  account.holdings.delete(keyOf(holding));
  account[CACHE] = undefined;
  state.awaited.delete(holding);
  state.tested.push(account);
}

/** These come before the folds of positions, which end the lots that are set apart here. */
export const awaitedFolds: Folds<MarginState> = {
  LotsEnded(state, { account, symbol, quantity, exercisedOn }) {
    if (exercisedOn !== undefined) setApart(state, { account, symbol, exercisedOn }, quantity);
  },
  SettleExercise: (state) => (state.tested = []),
  PerformanceTested: release,
};
