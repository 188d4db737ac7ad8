import { type AccountId, type ContractId, known, min, type Quantity } from '@payapay/kernel';
import type { Folds, Side } from '@payapay/messages';
import { addLot, closable, contractOf, endOldest, type Lot, type Lots, moveLots, openLots } from '@payapay/reference';
import type { Register, DeliveryState } from '../state';
import { keepLots, lotsOf } from './positions';
import { endLong, endShort, net, noTies, tie, tieByAge } from './ties';

function registerOf({ reference, registers }: DeliveryState, symbol: ContractId): Register {
  let register = registers.get(symbol);
  if (!register) {
    const tracked = contractOf(reference, symbol).product.terms.option?.assignment === 'tracking';
    registers.set(symbol, (register = { positions: new Map(), ties: tracked ? noTies() : undefined }));
  }
  return register;
}

const noLots = (): Lots => ({ position: 0n, lots: [], oldest: 0 });

/** Ends an account's oldest contracts: against `offset`, the lot of a trade, or else without one. */
function end({ ties }: Register, account: AccountId, held: Lots, quantity: Quantity, offset?: number): void {
  const long = held.position > 0n;
  const untie =
    ties &&
    ((lot: Lot, ended: Quantity): void => {
      if (offset !== undefined) net(ties, lot.serial, offset, ended);
      else if (long) endLong(ties, lot.serial, ended);
      else endShort(ties, lot.serial, account, ended);
      if (lot.quantity === 0n) ties.writers.delete(lot.serial);
    });
  endOldest(held, quantity, untie);
}

/** G6: closes the oldest opposite contracts, and opens the rest as the lot `serial`. */
function addContracts(register: Register, account: AccountId, side: Side, quantity: Quantity, serial: number): void {
  const { positions, ties } = register;
  const held = lotsOf(positions, account) ?? noLots();
  const closed = min(quantity, closable(held.position, side));
  if (closed > 0n) end(register, account, held, closed, serial);
  if (closed < quantity) {
    addLot(held, side, { serial, quantity: quantity - closed });
    if (side === 'sell') ties?.writers.set(serial, account);
  }
  keepLots(positions, account, held);
}

function dropIfEmpty({ registers }: DeliveryState, symbol: ContractId, { positions }: Register): void {
  if (positions.size === 0) registers.delete(symbol);
}

export const lotFolds: Folds<DeliveryState> = {
  AccountOpened: ({ brokers }, { account, broker }) => brokers.set(account, broker),
  AccountMoved: ({ brokers }, { account, toBroker }) => brokers.set(account, toBroker),
  TradeBooked(state, { symbol, quantity, buyer, seller }) {
    const register = registerOf(state, symbol);
    const bought = ++state.serial;
    const sold = ++state.serial;
    if (register.ties) tie(register.ties, bought, sold, quantity);
    addContracts(register, buyer.account, 'buy', quantity, bought);
    addContracts(register, seller.account, 'sell', quantity, sold);
    dropIfEmpty(state, symbol, register);
  },
  LotsBooked(state, { symbol, account, side, quantity }) {
    const register = registerOf(state, symbol);
    addContracts(register, account, side, quantity, ++state.serial);
    dropIfEmpty(state, symbol, register);
  },
  LotLoaded(state, { symbol, account, side, quantity }) {
    const register = registerOf(state, symbol);
    const serial = ++state.serial;
    if (register.ties) tieByAge(register.ties, side, { serial, quantity });
    addContracts(register, account, side, quantity, serial);
  },
  PositionTransferred(state, { symbol, account, toAccount }) {
    const { positions, ties } = registerOf(state, symbol);
    const moved = known(lotsOf(positions, account), 'the lots that are transferred');
    if (moved.position < 0n) for (const { serial } of openLots(moved)) ties?.writers.set(serial, toAccount);
    const held = lotsOf(positions, toAccount) ?? noLots();
    moveLots(moved, held);
    keepLots(positions, toAccount, held);
    positions.delete(account);
  },
  LotsEnded(state, { symbol, account, quantity }) {
    const register = registerOf(state, symbol);
    const held = known(lotsOf(register.positions, account), 'the lots that end');
    end(register, account, held, quantity);
    keepLots(register.positions, account, held);
    dropIfEmpty(state, symbol, register);
  },
};
