import type { BankEntry, OpenPosition } from '@payapay/api';
import { call, everyItem, itemsIn, type Remote } from '@payapay/import';
import type { BrokerId, JalaliDate } from '@payapay/kernel';

export async function fetchBankEntries(remote: Remote): Promise<BankEntry[]> {
  const entries = await everyItem(remote, (client, query) => client.get('/v1/bank-entries', { query }));
  return entries.map((entry) => ({ ...entry, amount: BigInt(entry.amount) }));
}

/** A broker's key gets its own clients' positions. */
export async function fetchPositions(
  remote: Remote,
  { broker, date }: { broker?: BrokerId; date?: JalaliDate },
): Promise<OpenPosition[]> {
  const page = await call(remote, (client) => client.get('/v1/positions', { query: { broker, date } }));
  return itemsIn(page).map((item) => ({ ...item, position: BigInt(item.position) }));
}
