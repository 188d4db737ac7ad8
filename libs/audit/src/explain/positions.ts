import type { ContractId, JalaliDate, Quantity } from '@payapay/kernel';
import type { Holding, WatchedAccount } from './accounts';
import { given, type Node, withheld, worked } from './nodes';
import type { Question } from './tree';

const positionOn = ({ account }: WatchedAccount, symbol: ContractId, date: JalaliDate): Question => ({
  figure: 'position',
  account,
  symbol,
  date,
});

/** A position at this day end: what was carried into the day, and each of the day's changes. */
export const positionOf = (symbol: ContractId, holding?: Holding): Node =>
  worked('position', 'sum', [...(holding?.moves ?? [])], { about: { symbol } });

/** Starts a holding's next day. Its opening leads to the last day on which the position changed, past any quiet ones. */
export function carryOver(watched: WatchedAccount, symbol: ContractId, position: Quantity, date: JalaliDate): Node[] {
  if (position === 0n) return [];
  const moves = watched.holdings.get(symbol)?.moves ?? [];
  if (moves.length === 1 && moves[0]?.key === 'position.opening') return moves;
  return [given('position.opening', position, { more: positionOn(watched, symbol, date) })];
}

/**
 * The contracts that a day's mark counts as carried. They lead where the opening does; if some came today without a
 * trade, as by a transfer, to today's position. Those of an account that was moved today are not for its new broker (F4).
 */
export function carriedIn(watched: WatchedAccount, symbol: ContractId, carried: Quantity, today: JalaliDate): Node {
  const [first] = watched.holdings.get(symbol)?.moves ?? [];
  const wasMoved = first?.key === 'beforeMove';
  const opening = wasMoved ? first.parts[0] : first;
  if (opening?.key !== 'position.opening' || opening.value !== `${carried}`)
    return given('contracts', carried, { more: positionOn(watched, symbol, today) });
  const node = given('contracts', carried, { more: opening.more });
  return wasMoved ? withheld(node) : node;
}
