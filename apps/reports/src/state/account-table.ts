import { type AccountId, compareIds, type JalaliDate } from '@payapay/kernel';
import type { Event } from '@payapay/messages';
import { type AccountColumns, AccountRecord, type Figure } from './account-record';
import { type Amounts, noAmounts, noWords, setWord } from './columns';
import { carriedOver, noPositions } from './positions';

const noFiguresOfDay = (): Record<Exclude<Figure, 'opening' | 'balance' | 'required' | 'minimum'>, Amounts> => ({
  restated: noAmounts(),
  deposits: noAmounts(),
  withdrawals: noAmounts(),
  variation: noAmounts(),
  premium: noAmounts(),
  fees: noAmounts(),
  delivery: noAmounts(),
  covered: noAmounts(),
});

export const noAccountColumns = (): AccountColumns => ({
  account: [],
  client: [],
  broker: noWords(),
  kind: noWords(),
  openedOn: noWords(),
  life: noWords(),
  status: noWords(),
  opening: noAmounts(),
  ...noFiguresOfDay(),
  balance: noAmounts(),
  required: noAmounts(),
  minimum: noAmounts(),
  positions: noPositions(),
  holdings: new Map(),
  moves: new Map(),
  sorted: new Uint32Array(),
});

/** The market's accounts. They are gone through by id, and then those opened since the last day end as they came. */
export class AccountTable {
  private readonly places = new Map<AccountId, number>();

  constructor(readonly columns: AccountColumns = noAccountColumns()) {
    columns.account.forEach((account, place) => this.places.set(account, place));
  }

  get size(): number {
    return this.places.size;
  }

  has(account: AccountId): boolean {
    return this.places.has(account);
  }

  get(account: AccountId): AccountRecord | undefined {
    const place = this.places.get(account);
    return place === undefined ? undefined : this.at(place);
  }

  at(place: number): AccountRecord {
    return new AccountRecord(this.columns, place);
  }

  /** In the order in which they were opened. */
  keys(): readonly AccountId[] {
    return this.columns.account;
  }

  *values(): Generator<AccountRecord> {
    const { sorted } = this.columns;
    for (let index = 0; index < this.size; index++) yield this.at(index < sorted.length ? (sorted[index] ?? 0) : index);
  }

  open({ account, broker, client, kind }: Event<'AccountOpened'>, date: JalaliDate): void {
    const { columns } = this;
    const record = this.at(columns.account.length);
    this.places.set(account, record.place);
    columns.account.push(account);
    // The same text need not be held twice.
    columns.client.push((client as string) === account ? (account as string) : client);
    setWord(columns.kind, record.place, kind);
    setWord(columns.openedOn, record.place, date);
    record.broker = broker;
    record.life = 'open';
    record.status = 'ok';
  }

  /** Puts the newcomers among the rest, by id. */
  sort(): void {
    const { account, sorted } = this.columns;
    if (sorted.length === account.length) return;
    const places = Array.from(this.values(), ({ place }) => place);
    places.sort((a, b) => compareIds(account[a] as AccountId, account[b] as AccountId));
    this.columns.sorted = Uint32Array.from(places);
  }

  /** Each account opens with its balance, and with no movements. */
  startDay(): void {
    const { columns } = this;
    Object.assign(columns, noFiguresOfDay());
    columns.opening = { cells: columns.balance.cells.slice(), large: new Map(columns.balance.large) };
    columns.positions = carriedOver(columns.positions);
  }
}
