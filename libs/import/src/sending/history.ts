import { dateOf, foldId, type Moment, momentOf, timestampOf } from '@payapay/kernel';
import { call, everyItem, type Remote } from './client';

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

  /** All that was paid, or waits for a second key, at least since `from`. Oldest first. */
  async paid(from?: Moment): Promise<PastPayment[]> {
    // What is approved between the two questions is then found twice, and not missed.
    const waiting = await this.waiting();
    const made = await (this.type === 'DepositAsset' ? this.logged('AssetDeposited', from) : this.banked(from));
    return [...made, ...waiting].sort((a, b) => a.at - b.at);
  }

  /** The commands themselves, whatever became of them. */
  asked(from: Moment): Promise<PastPayment[]> {
    return this.logged(this.type, from);
  }

  private async banked(since?: Moment): Promise<PastPayment[]> {
    const from = since === undefined ? undefined : dateOf(since);
    const entries = await everyItem(this.remote, (client, page) =>
      client.get('/v1/bank-entries', { query: { from, ...page } }),
    );
    return entries.flatMap((entry) => {
      const amount = this.type === 'Withdraw' ? -BigInt(entry.amount) : BigInt(entry.amount);
      const isGivenBack = entry.paymentOrder !== undefined && this.type !== 'Withdraw';
      return amount > 0n && entry.account !== undefined && !isGivenBack
        ? { ...paymentIn({ ...entry, amount }), at: momentOf(entry.at) }
        : [];
    });
  }

  private async waiting(): Promise<PastPayment[]> {
    const approvals = (coveredBy?: number) =>
      everyItem(this.remote, (client, page) => client.get('/v1/approvals', { query: { ...page, coveredBy } }));
    const payments: PastPayment[][] = [];
    // Of commands that wait together, only the last is listed.
    for (const last of await approvals()) {
      const covered = last.covers === undefined ? [last] : await approvals(last.approval);
      payments.push(
        covered
          .filter(({ command }) => command.type === this.type)
          .map(({ command, askedAt }) => ({ ...paymentIn(command), at: momentOf(askedAt) })),
      );
    }
    return payments.flat();
  }

  private async logged(type: string, since?: Moment): Promise<PastPayment[]> {
    const query = { type, sort: 'oldest', from: since === undefined ? undefined : timestampOf(since) } as const;
    const entries = await everyItem(this.remote, (client, page) =>
      client.get('/v1/log', { query: { ...query, ...page } }),
    );
    return entries.flatMap(({ at, events }) =>
      events.map(({ event }) => {
        const { command = event as Fields } = event as Fields;
        return { ...paymentIn(command), at: momentOf(at), key: command.idempotency?.key };
      }),
    );
  }
}
