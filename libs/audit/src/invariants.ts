import {
  type AccountId,
  addTo,
  type AssetId,
  type BrokerId,
  type ContractId,
  figures,
  type Quantity,
  type Rials,
  type Units,
} from '@payapay/kernel';
import {
  type Event,
  isPostingEvent,
  type LedgerAccount,
  type PostingEvent,
  postingsOf,
  type Purpose,
} from '@payapay/messages';
import { movesOf } from './log/moves';

/** Cash that moves between accounts is a withdrawal for one and a deposit for the other. */
const TRANSFERS: ReadonlySet<Purpose> = new Set(['deposit', 'withdrawal']);

const firstNonZero = (totals: Map<string, bigint>): [string, bigint] | undefined =>
  [...totals].find(([, total]) => total !== 0n);

/**
 * No money, contracts or units are made from nothing (G5). This counts them from the recorded events, and by none of
 * the services' code.
 */
export class Invariants {
  private readonly brokerOf = new Map<AccountId, BrokerId>();
  /** By broker: the sum of its accounts' balances, and its collateral. */
  private readonly balances = new Map<BrokerId, Rials>();
  private readonly collateral = new Map<BrokerId, Rials>();
  /** By purpose: what the clearing house has taken in and not paid out. */
  private readonly clearing = new Map<string, Rials>();
  private readonly positions = new Map<string, Quantity>();
  private readonly netPositions = new Map<ContractId, Quantity>();
  private readonly unitsMade = new Map<AssetId, Units>();

  /** Takes in the next event, and says what it breaks, if anything. */
  faultIn(event: Event): string | undefined {
    if (isPostingEvent(event)) this.post(event);
    for (const { account, symbol, quantity } of movesOf(event, (...ids) => this.positions.get(ids.join('\n')) ?? 0n)) {
      addTo(this.positions, `${account}\n${symbol}`, quantity);
      addTo(this.netPositions, symbol, quantity);
    }
    if (event.type === 'AccountOpened') this.brokerOf.set(event.account, event.broker);
    if (event.type === 'Settled') addTo(this.unitsMade, event.asset, event.units);
    if (event.type === 'BrokerJudged') return this.faultInBrokerTotals(event);
    return event.type === 'DayEnded' ? this.faultAtDayEnd() : undefined;
  }

  private post(event: PostingEvent): void {
    for (const { from, to, amount, purpose } of postingsOf(event)) {
      this.credit(from, -amount, purpose);
      this.credit(to, amount, purpose);
    }
  }

  private credit({ ledger, id = '' }: LedgerAccount, amount: Rials, purpose: Purpose): void {
    if (ledger === 'account') addTo(this.balances, this.brokerOf.get(id) ?? '', amount);
    else if (ledger === 'collateral') addTo(this.collateral, id, amount);
    else if (ledger === 'clearing') addTo(this.clearing, TRANSFERS.has(purpose) ? 'transferred cash' : purpose, amount);
  }

  /** Postings balance by their form, so balances sum to the money paid in exactly if they are what postings give. */
  private faultInBrokerTotals({ broker, balance, collateral }: Event<'BrokerJudged'>): string | undefined {
    const [posted, pledged] = [this.balances.get(broker) ?? 0n, this.collateral.get(broker) ?? 0n];
    if (balance !== posted)
      return figures`the accounts of ${broker} hold ${balance}, but their postings give ${posted}`;
    if (collateral === pledged) return undefined;
    return figures`the collateral of ${broker} is ${collateral}, but its postings give ${pledged}`;
  }

  private faultAtDayEnd(): string | undefined {
    const lots = firstNonZero(this.netPositions);
    if (lots) return figures`longs less shorts in ${lots[0]} come to ${lots[1]}, not to 0`;
    const money = firstNonZero(this.clearing);
    if (money) return figures`the accounts' ${money[0]} sums to ${-money[1]}, not to 0`;
    const units = firstNonZero(this.unitsMade);
    if (units) return figures`the units of ${units[0]} that were delivered sum to ${units[1]}, not to 0`;
    for (const [key, position] of this.positions) if (position === 0n) this.positions.delete(key);
    return undefined;
  }
}
