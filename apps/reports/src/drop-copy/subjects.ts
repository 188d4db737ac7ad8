import { type AccountId, type BrokerId, foldId, type OrderId } from '@payapay/kernel';
import { accountIdOnMarket, type Command, type Event, idsIn, partsOf } from '@payapay/messages';
import type { OrderLine } from '@payapay/topics';
import type { ReportsState } from '../state';

/** What a command is about, by the market's ids, and the broker whose that is. */
export interface Subject {
  broker: BrokerId;
  account?: AccountId;
}

/** Finds an order, open or ended, by the market's id. */
export type FindOrder = (order: OrderId) => Pick<OrderLine, 'broker' | 'account'> | undefined;

/** Finds whose accounts a command names. One that the gateway has refused is in the log as it was typed. */
export class Subjects {
  /** Accounts by their folded ids, where those differ. Few markets need this, so it is made at its first use. */
  private respelled?: Map<string, AccountId>;

  constructor(
    private readonly state: ReportsState,
    private readonly findOrder: FindOrder,
  ) {}

  follow(event: Event): void {
    if (event.type === 'AccountOpened') this.noteSpelling(event.account);
  }

  /** The accounts that it names or, without any, that of its order or else the broker that it names. */
  of(command: Command): Subject[] {
    const ids = idsIn(command);
    const named = (wanted: string): string[] =>
      ids.flatMap(([id, { kind, names }]) => (kind === wanted && names === 'known' ? id : []));
    const accounts = new Map(
      named('account')
        .flatMap((id) => this.accountNamed(id) ?? [])
        .map((subject) => [subject.account, subject]),
    );
    if (accounts.size > 0) return [...accounts.values()];
    const orders = named('order').flatMap((id) => this.findOrder(id) ?? []);
    if (orders.length > 0 || (command.type !== 'OpenAccount' && command.type !== 'CancelOrders')) return orders;
    const broker = command.broker === undefined ? undefined : this.brokerNamed(command.broker);
    return broker === undefined ? [] : [{ broker }];
  }

  brokerNamed(id: BrokerId): BrokerId | undefined {
    const { brokers } = this.state;
    return brokers.has(id) ? id : [...brokers.keys()].find((broker) => foldId(broker) === foldId(id));
  }

  /** The operator may give a broker's own id with that broker (H8). */
  private accountNamed(given: AccountId): Subject | undefined {
    const { id, broker } = partsOf(given);
    const owner = broker ? this.brokerNamed(broker) : undefined;
    const meant = owner === undefined ? id : accountIdOnMarket(this.state.namesakes, owner, id);
    return this.state.accounts.get(given) ?? this.accountSpelled(meant);
  }

  private accountSpelled(id: AccountId): Subject | undefined {
    const { accounts } = this.state;
    if (accounts.has(id)) return accounts.get(id);
    if (!this.respelled) {
      this.respelled = new Map();
      for (const account of accounts.keys()) this.noteSpelling(account);
    }
    return accounts.get(this.respelled.get(foldId(id)) ?? foldId(id));
  }

  private noteSpelling(account: AccountId): void {
    if (this.respelled && foldId(account) !== account) this.respelled.set(foldId(account), account);
  }
}
