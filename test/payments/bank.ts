import { parse } from 'csv-parse/sync';

interface Line {
  date: string;
  reference: string;
  amount: bigint;
  balance: bigint;
}

/** The clearing house's bank. It knows nothing of the market but the files that it is sent. */
export class Bank {
  balance = 0n;
  readonly closed = new Set<string>();
  /** What each IBAN has been paid. */
  readonly paid = new Map<string, bigint>();
  private readonly lines: Line[] = [];
  private waiting: Record<string, string>[] = [];

  /** Gives the reference. */
  book(date: string, amount: bigint): string {
    const reference = `${9000 + this.lines.length}`;
    this.balance += amount;
    this.lines.push({ date, reference, amount, balance: this.balance });
    return reference;
  }

  receive(file: string): void {
    this.waiting.push(...parse(file, { columns: true, bom: true }));
  }

  /** Pays all that it has received, however often it has seen an order before, and gives its answer. */
  pay(date: string): string | undefined {
    const rows = this.waiting.map(({ order, amount, iban }) => {
      if (this.closed.has(iban)) return `${order},ناموفق,,${date},${amount},حساب بسته است`;
      this.paid.set(iban, (this.paid.get(iban) ?? 0n) + BigInt(amount));
      return `${order},موفق,${this.book(date, -BigInt(amount))},${date},${amount},`;
    });
    this.waiting = [];
    return rows.length > 0 ? ['شماره دستور پرداخت,وضعیت,شماره پیگیری,تاریخ,مبلغ,علت', ...rows].join('\n') : undefined;
  }

  statement(from: string, to = from): string {
    const rows = this.lines
      .filter(({ date }) => date >= from && date <= to)
      .map(({ date, reference, amount, balance }) => [date, reference, amount, balance].join());
    return ['date,reference,amount,balance', ...(rows.length > 0 ? rows : [`${to},,,${this.balance}`])].join('\n');
  }
}
