import type { AccountId, BrokerId, ClientId, ContractId, JalaliDate, Quantity, Rials } from '@payapay/kernel';
import type { ClientKind, Status } from '@payapay/messages';
import type { HoldingLine, Movements, PositionLine } from '@payapay/topics';
import { addAmount, amountAt, type Amounts, setAmount, setWord, wordAt, type Words } from './columns';
import { addToPosition, positionIn, type Positions, positionsAt } from './positions';

/** An account's leaving one broker for the next (F4). */
export interface Move {
  /** The broker that it left. */
  broker: BrokerId;
  date: JalaliDate;
  /** The numbers of the event and of its entry in the log. */
  event: number;
  entry: number;
  /** What it took along. */
  balance: Rials;
}

/** A closed account is reported at one more day end, and is then `gone` until something lands in it. */
export type Life = 'open' | 'closed' | 'gone';

/** Movements are those since the last day end, and `restated` is the part of `variation` that corrects that day. */
export type Figure = keyof Movements | 'opening' | 'restated' | 'balance' | 'required' | 'minimum';

/** All accounts, as plain data. Each column is by place: how many accounts were opened before one. */
export interface AccountColumns extends Record<Figure, Amounts> {
  account: AccountId[];
  client: ClientId[];
  broker: Words<BrokerId>;
  kind: Words<ClientKind>;
  openedOn: Words<JalaliDate>;
  life: Words<Life>;
  status: Words<Status>;
  positions: Positions;
  /** Few accounts have either of these. */
  holdings: Map<number, HoldingLine[]>;
  moves: Map<number, Move[]>;
  /** The places of the accounts that the last day end had, by id. */
  sorted: Uint32Array;
}

/** One account as it is now. It holds nothing itself, so two records of one account are not the same object. */
export class AccountRecord {
  constructor(
    private readonly columns: AccountColumns,
    readonly place: number,
  ) {}

  get account(): AccountId {
    return this.columns.account[this.place] as AccountId;
  }

  get client(): ClientId {
    return this.columns.client[this.place] as ClientId;
  }

  get kind(): ClientKind {
    return wordAt(this.columns.kind, this.place);
  }

  get openedOn(): JalaliDate {
    return wordAt(this.columns.openedOn, this.place);
  }

  get broker(): BrokerId {
    return wordAt(this.columns.broker, this.place);
  }

  set broker(broker: BrokerId) {
    setWord(this.columns.broker, this.place, broker);
  }

  get life(): Life {
    return wordAt(this.columns.life, this.place);
  }

  set life(life: Life) {
    setWord(this.columns.life, this.place, life);
  }

  /** As of the last day end. */
  get status(): Status {
    return wordAt(this.columns.status, this.place);
  }

  set status(status: Status) {
    setWord(this.columns.status, this.place, status);
  }

  /** By asset. */
  get holdings(): HoldingLine[] {
    return this.columns.holdings.get(this.place) ?? [];
  }

  set holdings(holdings: HoldingLine[]) {
    if (holdings.length > 0) this.columns.holdings.set(this.place, holdings);
    else this.columns.holdings.delete(this.place);
  }

  /** The oldest first. */
  get moves(): Move[] {
    return this.columns.moves.get(this.place) ?? [];
  }

  set moves(moves: Move[]) {
    this.columns.moves.set(this.place, moves);
  }

  /** What it holds or has traded today, by symbol. */
  get positions(): PositionLine[] {
    return positionsAt(this.columns.positions, this.place);
  }

  positionIn(symbol: ContractId): Quantity {
    return positionIn(this.columns.positions, this.place, symbol);
  }

  addToPosition(symbol: ContractId, position: Quantity, opened: Quantity = 0n, closed: Quantity = 0n): void {
    addToPosition(this.columns.positions, this.place, { symbol, position, opened, closed });
  }

  get balance(): Rials {
    return amountAt(this.columns.balance, this.place);
  }

  figure(figure: Figure): Rials {
    return amountAt(this.columns[figure], this.place);
  }

  set(figure: Figure, amount: Rials): void {
    setAmount(this.columns[figure], this.place, amount);
  }

  add(figure: Figure, amount: Rials): void {
    addAmount(this.columns[figure], this.place, amount);
  }
}
