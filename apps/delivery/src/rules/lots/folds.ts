import { type AccountId, type ContractId, known, min, type Quantity } from '@payapay/kernel';
import type { Folds, Side } from '@payapay/messages';
import { addLot, closable, contractOf, endOldest, type Lot, moveLots, openLots, signed } from '@payapay/reference';
import type { Register, DeliveryState } from '../state';
import { endLong, endShort, net, noTies, tie, tieByAge } from './ties';

function registerOf({ reference, registers }: DeliveryState, symbol: ContractId): Register {
  let register = registers.get(symbol);
  if (!register) {
    const tracked = contractOf(reference, symbol).product.terms.option?.assignment === 'tracking';
    registers.set(symbol, (register = { positions: new Map(), ties: tracked ? noTies() : undefined }));
  }
  return register;
}

/** Ends an account's oldest contracts: against `offset`, the lot of a trade, or else without one. */
function end({ positions, ties }: Register, account: AccountId, quantity: Quantity, offset?: number): void {
  const held = known(positions.get(account), 'the lots that end');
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
  if (held.position === 0n) positions.delete(account);
}

/** G6: closes the oldest opposite contracts, and opens the rest as the lot `serial`. */
function addContracts(register: Register, account: AccountId, side: Side, quantity: Quantity, serial: number): void {
  const { positions, ties } = register;
  const held = positions.get(account);
  const closed = held ? min(quantity, closable(held.position, side)) : 0n;
  if (closed > 0n) end(register, account, closed, serial);
  if (closed === quantity) return;
  const lot = { serial, quantity: quantity - closed };
  if (held && closed === 0n) addLot(held, side, lot);
  else positions.set(account, { position: signed(side, lot.quantity), lots: [lot], oldest: 0 });
  if (side === 'sell') ties?.writers.set(serial, account);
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
    const moved = known(positions.get(account), 'the lots that are transferred');
    if (moved.position < 0n) for (const { serial } of openLots(moved)) ties?.writers.set(serial, toAccount);
    const held = positions.get(toAccount) ?? { position: 0n, lots: [], oldest: 0 };
    moveLots(moved, held);
    positions.set(toAccount, held).delete(account);
  },
  LotsEnded(state, { symbol, account, quantity }) {
    const register = registerOf(state, symbol);
    end(register, account, quantity);
    dropIfEmpty(state, symbol, register);
  },
};
