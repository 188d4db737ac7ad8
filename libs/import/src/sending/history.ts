import { dateOf, foldId, type Moment, momentOf, timestampOf } from '@payapay/kernel';
import { Spool } from '../spool';
import { call, eachItem, type Remote } from './client';

export const PAYING = ['Deposit', 'Withdraw', 'DepositAsset'] as const;
export type Paying = (typeof PAYING)[number];

/** A command or an event that moves money or units, in a row or in an answer. */
interface Fields {
  type?: string;
  account?: string;
  asset?: string;
  amount?: bigint | string;
  units?: bigint | string;
  reference?: string;
  idempotency?: { key: string };
  /** Of an event that holds a command for a second key. */
  command?: Fields;
}

export interface Payment {
  /** Who got or paid how much of what. Only a reference tells apart two payments that are alike in this. */
  likeness: string;
  reference?: string;
}

export interface PastPayment extends Payment {
  at: Moment;
  /** The `Idempotency-Key` of its request, where that is known. */
  key?: string;
}

export function paymentIn(message: object): Payment {
  const { account = '', asset = '', amount, units, reference } = message as Fields;
  const likeness = JSON.stringify([foldId(account), foldId(asset), String(amount ?? units)]);
  return { likeness, reference: reference === undefined ? undefined : foldId(reference) };
}

/** What a running market has paid, or been asked to pay, by one type of command. */
export class History {
  constructor(
    private readonly remote: Remote,
    private readonly type: Paying,
  ) {}

  /** A broker's key may read neither the log nor the bank entries. */
  async isReadable(): Promise<boolean> {
    return (await call(this.remote, (client) => client.get('/v1/me'))).role !== 'broker';
  }

  /** All that was paid, or waits for a second key, at least since `from`. */
  async paid(from?: Moment): Promise<Spool<PastPayment>> {
    // What is approved between the two questions is then found twice, and not missed.
    const payments = await new Spool<PastPayment>().receive(this.waiting());
    return payments.receive(this.type === 'DepositAsset' ? this.logged('AssetDeposited', from) : this.banked(from));
  }

  /** The commands themselves, whatever became of them. Oldest first. */
  asked(from: Moment): Promise<Spool<PastPayment>> {
    return new Spool<PastPayment>().receive(this.logged(this.type, from));
  }

  private async *banked(since?: Moment): AsyncGenerator<PastPayment> {
    const from = since === undefined ? undefined : dateOf(since);
    const entries = eachItem(this.remote, (client, page) =>
      client.get('/v1/bank-entries', { query: { from, ...page } }),
    );
    for await (const entry of entries) {
      const amount = this.type === 'Withdraw' ? -BigInt(entry.amount) : BigInt(entry.amount);
      const isGivenBack = entry.paymentOrder !== undefined && this.type !== 'Withdraw';
      if (amount > 0n && entry.account !== undefined && !isGivenBack) {
        yield { ...paymentIn({ ...entry, amount }), at: momentOf(entry.at) };
      }
    }
  }

  private async *waiting(): AsyncGenerator<PastPayment> {
    const approvals = (coveredBy?: number) =>
      eachItem(this.remote, (client, page) => client.get('/v1/approvals', { query: { ...page, coveredBy } }));
    // Of commands that wait together, only the last is listed.
    for await (const last of approvals()) {
      for await (const { command, askedAt } of last.covers === undefined ? [last] : approvals(last.approval)) {
        if (command.type === this.type) yield { ...paymentIn(command), at: momentOf(askedAt) };
      }
    }
  }

  private async *logged(type: string, since?: Moment): AsyncGenerator<PastPayment> {
    const query = { type, sort: 'oldest', from: since === undefined ? undefined : timestampOf(since) } as const;
    const entries = eachItem(this.remote, (client, page) => client.get('/v1/log', { query: { ...query, ...page } }));
    for await (const { at, events } of entries) {
      for (const { event } of events) {
        const { command = event as Fields } = event as Fields;
        yield { ...paymentIn(command), at: momentOf(at), key: command.idempotency?.key };
      }
    }
  }
}
