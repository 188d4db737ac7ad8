import type { PaymentOrderLine } from '@payapay/api';
import type { BrokerId } from '@payapay/kernel';
import { type PaymentStatus, toJson, type Wire } from '@payapay/messages';
import type { OrderLines } from '../state';
import { parseStored } from './faults';
import { type Lists, MARKET } from './lists';

/** The subject of the list of the market's or one broker's payment orders, of any status or of one. */
export const orderSubject = (broker: BrokerId = MARKET, status: PaymentStatus | '' = ''): string =>
  `${status} ${broker}`;

const ownersOf = ({ broker }: PaymentOrderLine): BrokerId[] => (broker === undefined ? [MARKET] : [MARKET, broker]);

/** Payment orders by number, in a list for each way in which they are asked for. */
export class PaymentOrderLists implements OrderLines {
  constructor(private readonly lists: Lists) {}

  get(number: number): PaymentOrderLine | undefined {
    const json = this.lists.get('paymentOrders', orderSubject(), number);
    if (json === undefined) return undefined;
    const line = parseStored<Wire<PaymentOrderLine>>(json);
    return { ...line, amount: BigInt(line.amount) };
  }

  set(number: number, line: PaymentOrderLine): void {
    const [before, json] = [this.get(number), toJson(line)];
    for (const owner of ownersOf(line)) {
      if (before) this.lists.remove('paymentOrders', orderSubject(owner, before.status), number);
      this.lists.put('paymentOrders', orderSubject(owner), number, json);
      this.lists.put('paymentOrders', orderSubject(owner, line.status), number, json);
    }
  }
}
