import {
  type AccountId,
  addTo,
  type BrokerId,
  type ClientId,
  type ContractId,
  ensure,
  foldId,
  type FreeText,
  type JalaliDate,
  known,
  type Moment,
  type Quantity,
  type Rials,
  type Units,
} from '@payapay/kernel';
import type { ClientKind, OpeningPart, OpeningRow, Side } from '@payapay/messages';
import { contractOf, type Reference } from '@payapay/reference';

/** The parts of an opening state, with running totals, so that neither a part nor the commit walks the others. */
export interface Staged {
  load: FreeText;
  parts: OpeningPart[];
  /** The places in `parts` of those that hold accounts. */
  accountParts: number[];
  /** These three are by folded id. */
  brokers: Map<string, BrokerId>;
  accounts: Map<string, AccountId>;
  clients: Map<string, { client: ClientId; kind: ClientKind }>;
  books: Set<string>;
  /** Each priced contract's latest date, and the contracts that are bought and sold in it. */
  contracts: Map<ContractId, { pricedOn: JalaliDate } & Record<Side, Quantity>>;
  /** By `keyOf` an account and an asset: the units that cover no call. */
  freeUnits: Map<string, Units>;
  /** By `keyOf` an account and a symbol. */
  sides: Map<string, Side>;
  latestPrice: JalaliDate;
  latestLot: JalaliDate;
  cash: Rials;
  /** Once it is committed: when that was, and how many of its steps have run. */
  committed?: { at: Moment; steps: number };
}

export interface OpeningProgress {
  staged?: Staged;
  /** The folded names of abandoned loads. An approval names its load, so no other rows may come under that name. */
  abandoned: Set<string>;
  /** Whether the market has booked money that is no account's, or has loaded a state. */
  hasBegun: boolean;
}

export const nothingStaged = (load: FreeText): Staged => ({
  load,
  parts: [],
  accountParts: [],
  brokers: new Map(),
  accounts: new Map(),
  clients: new Map(),
  books: new Set(),
  contracts: new Map(),
  freeUnits: new Map(),
  sides: new Map(),
  latestPrice: '',
  latestLot: '',
  cash: 0n,
});

export const keyOf = (account: AccountId, what: string): string => `${foldId(account)}\n${what}`;

export const nameOfBook = ({ book, warehouse }: OpeningRow<'books'>): string =>
  warehouse === undefined ? book : `${book} ${warehouse}`;

/** An account that names no client is its own (G6). */
export const clientOf = ({ account, client }: OpeningRow<'accounts'>): ClientId => client ?? String(account);

function addLot(staged: Staged, reference: Reference, lot: OpeningRow<'lots'>): void {
  const { account, symbol, side, quantity } = lot;
  known(staged.contracts.get(symbol), "a staged lot's price")[side] += quantity;
  staged.sides.set(keyOf(account, symbol), side);
  staged.latestLot = lot.date;
  if (!lot.covered) return;
  const { product, assetUnits } = contractOf(reference, symbol);
  addTo(staged.freeUnits, keyOf(account, product.terms.asset), -quantity * assetUnits);
}

/** Takes in a part that has passed its checks. */
export function addPart(staged: Staged, reference: Reference, part: OpeningPart): void {
  const { brokers, books, prices, accounts, units, lots } = part;
  if (accounts) staged.accountParts.push(staged.parts.length);
  staged.parts.push({ brokers, books, prices, accounts, units, lots });
  for (const { broker, collateral = 0n, contribution = 0n, fees = 0n } of brokers ?? []) {
    staged.brokers.set(foldId(broker), broker);
    staged.cash += collateral + contribution + fees;
  }
  for (const row of books ?? []) {
    staged.books.add(foldId(nameOfBook(row)));
    staged.cash += row.amount;
  }
  for (const { symbol, date } of prices ?? []) {
    ensure(staged.contracts, symbol, () => ({ pricedOn: date, buy: 0n, sell: 0n })).pricedOn = date;
    staged.latestPrice = date;
  }
  for (const row of accounts ?? []) {
    const client = clientOf(row);
    staged.accounts.set(foldId(row.account), row.account);
    ensure(staged.clients, foldId(client), () => ({ client, kind: row.kind ?? 'natural' }));
    staged.cash += row.balance;
  }
  for (const row of units ?? []) staged.freeUnits.set(keyOf(row.account, row.asset), row.units);
  for (const lot of lots ?? []) addLot(staged, reference, lot);
}
