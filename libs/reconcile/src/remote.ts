import type { BankRecords, ClientMoney, OpenPosition, PaymentOrderLine } from '@payapay/api';
import { call, everyItem, itemsIn, type Remote } from '@payapay/import';
import type { BrokerId, JalaliDate } from '@payapay/kernel';
import type { Wire } from '@payapay/messages';

const withAmount = <Item extends { amount: string }>(item: Item): Omit<Item, 'amount'> & { amount: bigint } => ({
  ...item,
  amount: BigInt(item.amount),
});

export const recordsFromJson = ({ books, entries, orders }: Wire<BankRecords>): BankRecords => ({
  books: Object.fromEntries(Object.entries(books).map(([book, total]) => [book, BigInt(total)])) as ClientMoney,
  entries: entries.map(withAmount),
  orders: orders.map(withAmount),
});

/** The payment orders from a number on, and perhaps some before it. The oldest come first. */
async function ordersFrom(remote: Remote, first: number): Promise<Wire<PaymentOrderLine>[]> {
  const orders = await everyItem(remote, async (client, query) => {
    const page = await client.get('/v1/payment-orders', { query });
    const items = itemsIn(page);
    return items.some(({ paymentOrder }) => paymentOrder <= first) ? { items } : page;
  });
  return orders.reverse();
}

export const fetchPaymentOrders = async (remote: Remote, first: number): Promise<PaymentOrderLine[]> =>
  (await ordersFrom(remote, first)).map(withAmount);

/** The books are those at the end of `date`, or of now. */
export async function fetchBankRecords(remote: Remote, date?: JalaliDate): Promise<BankRecords> {
  const entries = await everyItem(remote, (client, query) => client.get('/v1/bank-entries', { query }));
  const orders = await ordersFrom(remote, 1);
  const books = await call(remote, (client) => client.get('/v1/client-money', { query: { date } }));
  return recordsFromJson({ books, entries, orders });
}

/** A broker's key gets its own clients' positions. */
export async function fetchPositions(
  remote: Remote,
  { broker, date }: { broker?: BrokerId; date?: JalaliDate },
): Promise<OpenPosition[]> {
  const page = await call(remote, (client) => client.get('/v1/positions', { query: { broker, date } }));
  return itemsIn(page).map((item) => ({ ...item, position: BigInt(item.position) }));
}
