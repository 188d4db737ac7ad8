import { ensure } from '@payapay/kernel';

const MOST_ROWS_NAMED = 20;

/** Tells which rows gave no result, by the reason. */
export class LeftOutNotes {
  private readonly reasons = new Map<string, { named: number[]; more: number }>();

  add(row: number, reason: string): void {
    const rows = ensure(this.reasons, reason, () => ({ named: [] as number[], more: 0 }));
    if (rows.named.length < MOST_ROWS_NAMED) rows.named.push(row);
    else rows.more += 1;
  }

  list(): string[] {
    return Array.from(this.reasons, ([reason, { named, more }]) => {
      const rows = `${named.length === 1 ? 'row' : 'rows'} ${named.join(', ')}${more > 0 ? ` and ${more} more` : ''}`;
      return `Left out ${rows}: ${reason}.`;
    });
  }
}
