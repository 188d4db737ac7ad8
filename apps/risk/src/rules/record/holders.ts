import { type Account, countedSide, figuresOf, limitOf, type MarginState } from '@payapay/apps/margin/figures';
import type { HolderShare } from '@payapay/api';
import { abs, addTo, type BrokerId, type ClientId, ensure, type Quantity, sumOf } from '@payapay/kernel';
import type { Direction, LimitHolder } from '@payapay/messages';
import type { Contract } from '@payapay/reference';
import { shareOf } from './share';

/** Contracts by holder, on each side. A holder's long in one account does not offset its short in another (R3). */
type Held = Record<Direction, Map<string, Quantity>>;

/** One holder's side of one contract. */
export interface Stake<Id> {
  id: Id;
  side: Direction;
  contracts: Quantity;
}

export const openInterestOf = (state: MarginState, { symbol }: Contract): Quantity =>
  figuresOf(state, symbol).held / 2n;

/** What each client, or each broker, holds of each contract through some accounts. */
export class Holders<Id extends string> {
  private readonly held = new Map<Contract, Held>();

  constructor(
    private readonly state: MarginState,
    accounts: Iterable<Account>,
    holderOf: (account: Account) => Id,
    private readonly kindOf: (id: Id) => LimitHolder,
  ) {
    for (const account of accounts) {
      for (const { contract, position } of account.holdings.values()) {
        if (position === 0n) continue;
        const sides = ensure(this.held, contract, (): Held => ({ long: new Map(), short: new Map() }));
        addTo(sides[position > 0n ? 'long' : 'short'], holderOf(account), abs(position));
      }
    }
  }

  get contracts(): Contract[] {
    return [...this.held.keys()];
  }

  stakesIn(contract: Contract): Stake<Id>[] {
    return (['long', 'short'] as const).flatMap((side) =>
      Array.from(this.held.get(contract)?.[side] ?? [], ([id, contracts]) => ({ id: id as Id, side, contracts })),
    );
  }

  /** A stake as a share of the open interest, and of its holder's limit (R3). */
  shareOf(contract: Contract, { id, side, contracts }: Stake<Id>): HolderShare {
    const { state } = this;
    const limit = limitOf(state, contract, this.kindOf(id));
    // An option's limit is on its series, where long calls add up with short puts (O6).
    const counted = sumOf(
      state.limitGroups.get(contract)?.contracts ?? [],
      (other) => this.held.get(other)?.[countedSide(other, countedSide(contract, side))].get(id) ?? 0n,
    );
    // What is still held under a limit of 0 uses all of it.
    const ofLimit = limit === undefined ? undefined : limit === 0n ? 1 : shareOf(counted, limit);
    return { side, contracts, ofOpenInterest: shareOf(contracts, openInterestOf(state, contract)), limit, ofLimit };
  }
}

export const clientsOf = (state: MarginState, accounts: Iterable<Account>): Holders<ClientId> =>
  new Holders(
    state,
    accounts,
    ({ client }) => client,
    (client) => state.clients.get(client) ?? 'natural',
  );

export const brokersOf = (state: MarginState, accounts: Iterable<Account>): Holders<BrokerId> =>
  new Holders(
    state,
    accounts,
    ({ broker }) => broker.id,
    () => 'broker',
  );
