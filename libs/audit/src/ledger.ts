import { type AccountId, addTo, type BrokerId, positive, type Rials } from '@payapay/kernel';
import { type Event, isPostingEvent, type LedgerAccount, postingsOf, type Purpose } from '@payapay/messages';

/** Cash that moves between accounts is a withdrawal for one and a deposit for the other. */
const TRANSFERS: ReadonlySet<Purpose> = new Set(['deposit', 'withdrawal']);

/** The ledger, counted from the recorded events' postings and by none of the services' code. */
export class Ledger {
  private readonly accounts = new Map<AccountId, { broker: BrokerId; balance: Rials }>();
  /** For each account that has moved since the last day end, the broker that it left first. */
  private readonly movedFrom = new Map<AccountId, BrokerId>();
  /** By broker: the sum of its accounts' balances, its cash collateral and its contribution to the fund. */
  readonly balances = new Map<BrokerId, Rials>();
  readonly collateral = new Map<BrokerId, Rials>();
  readonly contributions = new Map<BrokerId, Rials>();
  /** By purpose: what the clearing house has taken in and not paid out. */
  readonly clearing = new Map<string, Rials>();
  /** The figures of a statement of solvency (S6). */
  readonly totals = { bank: 0n, clients: 0n, deficits: 0n, collateral: 0n, fund: 0n, capital: 0n };

  follow(event: Event): void {
    if (event.type === 'AccountOpened') this.assign(event.account, event.broker);
    if (event.type === 'AccountMoved') {
      if (!this.movedFrom.has(event.account)) this.movedFrom.set(event.account, event.broker);
      this.assign(event.account, event.toBroker);
    }
    if (event.type === 'Judge') this.movedFrom.clear();
    if (!isPostingEvent(event)) return;
    for (const { from, to, amount, purpose } of postingsOf(event)) {
      this.credit(from, -amount, purpose);
      this.credit(to, amount, purpose);
    }
  }

  /** The sum of the balances on which M9 judges a broker: those of the accounts that it had at the latest day end. */
  judgedBalance(broker: BrokerId): Rials {
    let sum = this.balances.get(broker) ?? 0n;
    for (const [id, from] of this.movedFrom) {
      const { broker: present, balance = 0n } = this.accounts.get(id) ?? {};
      if (present === broker) sum -= balance;
      if (from === broker) sum += balance;
    }
    return sum;
  }

  /** An account's balance goes with it to its new broker (F4). */
  private assign(account: AccountId, broker: BrokerId): void {
    const { broker: former, balance = 0n } = this.accounts.get(account) ?? {};
    if (former !== undefined) addTo(this.balances, former, -balance);
    addTo(this.balances, broker, balance);
    this.accounts.set(account, { broker, balance });
  }

  private credit({ ledger, id = '' }: LedgerAccount, amount: Rials, purpose: Purpose): void {
    const { totals } = this;
    if (ledger === 'account') this.creditAccount(id, amount);
    else if (ledger === 'clearing') addTo(this.clearing, TRANSFERS.has(purpose) ? 'transferred cash' : purpose, amount);
    else if (ledger === 'bank') totals.bank -= amount;
    else if (ledger === 'capital') totals.capital += amount;
    else if (ledger === 'collateral' || ledger === 'fund') {
      addTo(ledger === 'fund' ? this.contributions : this.collateral, id, amount);
      totals[ledger] += amount;
    }
  }

  private creditAccount(id: AccountId, amount: Rials): void {
    const account = this.accounts.get(id) ?? { broker: '', balance: 0n };
    const [before, after] = [account.balance, account.balance + amount];
    account.balance = after;
    this.accounts.set(id, account);
    addTo(this.balances, account.broker, amount);
    this.totals.clients += positive(after) - positive(before);
    this.totals.deficits += positive(-after) - positive(-before);
  }
}
