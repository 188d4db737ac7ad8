import { type AccountId, foldId } from '@payapay/kernel';
import { commandIn, type Event } from '@payapay/messages';

type Fields = Record<string, unknown>;

/** An event of a round, with the number of the command or step that it goes back to. */
export interface Caused {
  number: number;
  event: Event;
  cause: number;
  origin: { number: number };
}

const ACCOUNT_FIELDS = ['account', 'toAccount', 'buyer', 'seller', 'winner'];

/** By these, an event that names no account can concern one: a cancel, a void, an award or a payment's failure. */
const OWNED_FIELDS = ['order', 'trade', 'portfolio', 'paymentOrder', 'approval'];

const fieldsOf = (event: Event): Fields => ({ ...event, ...commandIn(event) });

const isSomeAccounts = (fields: Fields): boolean => ACCOUNT_FIELDS.some((field) => fields[field] !== undefined);

/** Picks out all that touched one account. It must be shown a log from its start, since it remembers what is the account's. */
export class AccountFilter {
  private readonly wanted: string;
  /** Such as `order a1` and `approval 7`. */
  private readonly owned = new Set<string>();

  constructor(account: AccountId) {
    this.wanted = foldId(account);
  }

  /** Those events of a round that concern the account, the commands behind them, and those commands' refusals. */
  pick<Row extends Caused>(round: readonly Row[]): Row[] {
    const picked = new Set<number>();
    const causes = new Set<number>();
    for (const { number, event, cause, origin } of round) {
      const concerns = event.type === 'Refused' ? picked.has(origin.number) : this.concerns(event);
      this.remember(event, concerns);
      if (!concerns) continue;
      picked.add(number);
      causes.add(origin.number).add(cause);
    }
    // An order of another account is not this one's, though the two have traded.
    const isBehind = ({ number, event }: Row): boolean =>
      causes.has(number) && commandIn(event) !== undefined && !('account' in event || 'order' in event);
    return round.filter((row) => picked.has(row.number) || isBehind(row));
  }

  private concerns(event: Event): boolean {
    const fields = fieldsOf(event);
    if (this.names(fields) || this.owns('portfolio', fields.portfolio)) return true;
    if (isSomeAccounts(fields)) return false;
    if (event.type === 'PaymentsSent') return event.paymentOrders.some((each) => this.owns('paymentOrder', each));
    if (fields.type === 'ReverseEntry' && this.owns('reference', fields.reference)) return true;
    return OWNED_FIELDS.some((field) => this.owns(field, fields[field]));
  }

  private names(fields: Fields): boolean {
    return ACCOUNT_FIELDS.some((field) => {
      const value = fields[field];
      if (typeof value === 'string') return foldId(value) === this.wanted;
      return value instanceof Object && this.names(value as Fields);
    });
  }

  private owns(field: string, id: unknown): boolean {
    return (typeof id === 'string' || typeof id === 'number') && this.owned.has(`${field} ${id}`);
  }

  private remember(event: Event, concerns: boolean): void {
    const { owned } = this;
    // The id of an order that was refused is free for another account.
    if (event.type === 'PlaceOrder') owned.delete(`order ${event.order}`);
    if (!concerns) return;
    if (event.type === 'PlaceOrder' || event.type === 'OrderAccepted') owned.add(`order ${event.order}`);
    else if (event.type === 'Traded') owned.add(`trade ${event.trade}`);
    else if (event.type === 'PortfolioOffered') owned.add(`portfolio ${event.portfolio}`);
    else if (event.type === 'ApprovalAsked') owned.add(`approval ${event.approval}`);
    else if (event.type === 'Deposited' || event.type === 'Withdrawn' || event.type === 'PaymentConfirmed') {
      if (event.reference !== undefined) owned.add(`reference ${event.reference}`);
      if ('paymentOrder' in event) owned.add(`paymentOrder ${event.paymentOrder}`);
    }
  }
}
