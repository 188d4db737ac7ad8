import { type BankEntry, LARGEST_PAGE_SIZE, type OpenPosition, type Page } from '@payapay/api';
import { call, type Remote, RequestFailed } from '@payapay/import';
import type { BrokerId, JalaliDate } from '@payapay/kernel';

async function pageAt<Item>(
  remote: Remote,
  path: string,
  query: Record<string, string | undefined>,
): Promise<Page<Item>> {
  const given = Object.entries(query).filter((pair): pair is [string, string] => pair[1] !== undefined);
  const page = (await call(remote, `${path}?${new URLSearchParams(given).toString()}`)) as Page<Item> | null;
  if (!Array.isArray(page?.items)) throw new RequestFailed('the server did not answer as payapay does');
  return page;
}

export async function fetchBankEntries(remote: Remote): Promise<BankEntry[]> {
  const entries: BankEntry[] = [];
  let cursor: string | undefined;
  do {
    const page: Page<BankEntry> = await pageAt(remote, '/v1/bank-entries', { cursor, limit: `${LARGEST_PAGE_SIZE}` });
    for (const item of page.items) entries.push({ ...item, amount: BigInt(item.amount) });
    cursor = page.next;
  } while (cursor !== undefined);
  return entries;
}

/** A broker's key gets its own clients' positions. */
export async function fetchPositions(
  remote: Remote,
  { broker, date }: { broker?: BrokerId; date?: JalaliDate },
): Promise<OpenPosition[]> {
  const { items } = await pageAt<OpenPosition>(remote, '/v1/positions', { broker, date });
  return items.map((item) => ({ ...item, position: BigInt(item.position) }));
}
