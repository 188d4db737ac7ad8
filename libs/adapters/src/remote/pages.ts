import type { StoredEntry } from '@payapay/messages';

export const PAGE_ENTRIES = 256;

export interface Page {
  entries: StoredEntry[];
  /** False if the log is known to end here, which spares a follower a second call. */
  more: boolean;
}

/** A log from a number to its end. No call is open while the reader works on a page, however long that takes. */
export async function* pagesFrom(from: number, pageAt: (from: number) => Promise<Page>): AsyncGenerator<StoredEntry[]> {
  for (let next = from; ;) {
    const { entries, more } = await pageAt(next);
    const last = entries.at(-1);
    if (!last) return;
    yield entries;
    if (!more) return;
    next = last.number + 1;
  }
}
