import { type AccountId, type ContractId, ensure, type JalaliDate, min, type Quantity, sumOf } from '@payapay/kernel';
import type { Event } from '@payapay/messages';
import {
  addLot,
  awaitedKey,
  closable,
  type Contract,
  endOldest,
  isOption,
  type Lot,
  type Lots,
  moveLots,
  openLots,
  sliceLots,
} from '@payapay/reference';
import { type Move, movesOf } from '../log/moves';

export interface Held extends Lots<Lot & { covered: Quantity }> {
  /** V1: since the last mark, the net quantity traded and the sum of ±quantity × price. */
  bought: Quantity;
  cost: bigint;
}

export const coveredIn = (held: Held): Quantity => sumOf(openLots(held), (lot) => lot.covered);

/** Short contracts that have left a position, and are margined until their exercise is settled (O12). */
export interface Assigned {
  symbol: ContractId;
  exercisedOn: JalaliDate;
  quantity: Quantity;
  covered: Quantity;
}

/** Every account's lots, since a transfer can bring any of them to the account that is being explained. */
export class Holdings {
  private readonly held = new Map<string, Held>();
  private readonly assigned = new Map<AccountId, Map<string, Assigned>>();
  private serial = 0;
  /** The serial of the first lot since the last day end, and of the first since a future's corporate action. */
  private firstOfDay = 0;
  private readonly firstAdjusted = new Map<ContractId, number>();

  /** Stored holdings have lost their methods. */
  static revived(stored: Holdings): Holdings {
    return Object.assign(new Holdings(), stored);
  }

  of(account: AccountId, symbol: ContractId): Held {
    return ensure(this.held, `${account}\n${symbol}`, () => ({
      position: 0n,
      lots: [],
      oldest: 0,
      bought: 0n,
      cost: 0n,
    }));
  }

  /** The uncovered contracts that have not been marked yet. A corporate action marks a future's, but not an option's. */
  todaysIn(account: AccountId, contract: Contract): Quantity {
    const { symbol } = contract;
    const first = Math.max(this.firstOfDay, isOption(contract) ? 0 : (this.firstAdjusted.get(symbol) ?? 0));
    return sumOf(openLots(this.of(account, symbol)), (lot) => (lot.serial < first ? 0n : lot.quantity - lot.covered));
  }

  assignedTo(account: AccountId): Assigned[] {
    return [...(this.assigned.get(account)?.values() ?? [])];
  }

  /** Takes in an event. `before` hears of each move while the lots are still as they were. */
  follow(event: Event, before: (move: Move) => void): void {
    const moves = movesOf(event, (account, symbol) => this.of(account, symbol).position);
    moves.forEach(before);
    if (event.type === 'PositionTransferred') return this.transfer(event);
    if (event.type === 'LotsEnded') this.keepIfAssigned(event);
    for (const move of moves) this.move(move);
    if (event.type === 'CoverLost') this.loseCover(event);
    if (event.type === 'PerformanceTested')
      this.assigned.get(event.account)?.delete(awaitedKey(event.symbol, event.exercisedOn));
    if (event.type === 'VariationDue') Object.assign(this.of(event.account, event.symbol), { bought: 0n, cost: 0n });
    if (event.type === 'ContractAdjusted') this.firstAdjusted.set(event.symbol, this.serial);
    if (event.type === 'DayEnded' || event.type === 'OpeningLoaded') this.firstOfDay = this.serial;
    if (event.type === 'PostCharges')
      for (const [key, { position }] of this.held) if (position === 0n) this.held.delete(key);
  }

  private keepIfAssigned({ account, symbol, quantity, exercisedOn }: Event<'LotsEnded'>): void {
    const held = this.of(account, symbol);
    if (exercisedOn === undefined || held.position > 0n) return;
    const covered = sumOf(sliceLots(openLots(held), 0n, quantity), (lot) => min(lot.quantity, lot.covered));
    const assigned = ensure(this.assigned, account, () => new Map<string, Assigned>());
    assigned.set(awaitedKey(symbol, exercisedOn), { symbol, exercisedOn, quantity, covered });
  }

  private loseCover({ account, symbol, quantity, exercisedOn }: Event<'CoverLost'>): void {
    const assigned = exercisedOn && this.assigned.get(account)?.get(awaitedKey(symbol, exercisedOn));
    if (assigned) assigned.covered -= quantity;
    else loseCover(this.of(account, symbol), quantity);
  }

  /** G6 and O4: the oldest contracts close first, covered or not. */
  private move({ account, symbol, quantity, price, covered }: Move): void {
    const held = this.of(account, symbol);
    const [side, size] = quantity > 0n ? (['buy', quantity] as const) : (['sell', -quantity] as const);
    const closed = min(size, closable(held.position, side));
    const opened = size - closed;
    if (closed > 0n) endOldest(held, closed, (lot, ended) => (lot.covered -= min(ended, lot.covered)));
    if (opened > 0n) addLot(held, side, { serial: this.serial++, quantity: opened, covered: covered ? opened : 0n });
    if (price === undefined) return;
    held.bought += quantity;
    held.cost += quantity * price;
  }

  /** Lots keep their age and lose their cover, as the units stay behind. */
  private transfer({ account, toAccount, symbol }: Event<'PositionTransferred'>): void {
    const [from, to] = [this.of(account, symbol), this.of(toAccount, symbol)];
    loseCover(from, coveredIn(from));
    moveLots(from, to);
    [to.bought, to.cost, from.bought, from.cost] = [to.bought + from.bought, to.cost + from.cost, 0n, 0n];
  }
}

/** When contracts lose their cover, as after a capital increase, the newest lose it first. */
function loseCover(held: Held, quantity: Quantity): void {
  let left = quantity;
  for (const lot of openLots(held).reverse()) {
    const lost = min(left, lot.covered);
    lot.covered -= lost;
    left -= lost;
  }
}
