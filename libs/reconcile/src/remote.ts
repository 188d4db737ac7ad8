import { type BankEntry, LARGEST_PAGE_SIZE, type OpenPosition } from '@payapay/api';
import { call, type Remote, RequestFailed } from '@payapay/import';
import type { BrokerId, JalaliDate } from '@payapay/kernel';

/** The address may be that of some other server, whose JSON has any shape. */
function itemsIn<Item>(page: { items: Item[] } | null): Item[] {
  if (!Array.isArray(page?.items)) throw new RequestFailed('the server did not answer as payapay does');
  return page.items;
}

export async function fetchBankEntries(remote: Remote): Promise<BankEntry[]> {
  const entries: BankEntry[] = [];
  let cursor: string | undefined;
  do {
    const query = { cursor, limit: LARGEST_PAGE_SIZE };
    const page = await call(remote, (client) => client.get('/v1/bank-entries', { query }));
    for (const item of itemsIn(page)) entries.push({ ...item, amount: BigInt(item.amount) });
    cursor = page.next;
  } while (cursor !== undefined);
  return entries;
}

/** A broker's key gets its own clients' positions. */
export async function fetchPositions(
  remote: Remote,
  { broker, date }: { broker?: BrokerId; date?: JalaliDate },
): Promise<OpenPosition[]> {
  const page = await call(remote, (client) => client.get('/v1/positions', { query: { broker, date } }));
  return itemsIn(page).map((item) => ({ ...item, position: BigInt(item.position) }));
}
