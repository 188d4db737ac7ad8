import { DEFAULT_PAGE_SIZE, type Paging } from '@payapay/api';
import { foldId } from '@payapay/kernel';

/** A page of a list that the gateway holds. Its cursor is a count of items. */
export function pageOf<Item>(
  list: Item[],
  { cursor, limit = DEFAULT_PAGE_SIZE }: Paging,
): { items: Item[]; next?: string; total: number } {
  const end = Number(cursor ?? 0) + limit;
  return { items: list.slice(end - limit, end), next: end < list.length ? `${end}` : undefined, total: list.length };
}

/** Whether an id, already folded, holds the text that is searched for, in any letter case. */
export function searchFor(text = ''): (folded: string) => boolean {
  const part = foldId(text).toLowerCase();
  return (folded) => part === '' || folded.toLowerCase().includes(part);
}
