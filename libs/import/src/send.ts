import { hash } from 'node:crypto';
import { batchesOf, dateOf, momentOf } from '@payapay/kernel';
import type { RefusalReason } from '@payapay/messages';
import { call, type Remote, RequestFailed } from './client';
import { jsonOf } from './commands';
import type { ImportedRow } from './row';
import { tradeOfAnotherDay } from './trades';

/** `entry` is where the log holds the command; one with an `approval` waits for a second key. */
export type Reply = { entry: number } & (
  { accepted: true; approval?: number } | { accepted: false; reason: RefusalReason; message: string }
);

/** `isEarlier` if the row had been sent before, and this is the answer that it got then. */
export type SentRow = ImportedRow & { reply: Reply; isEarlier: boolean };

/** Where a file is cut decides its idempotency keys: with other limits, a file that was sent before would be taken again. */
const MOST_COMMANDS = 1000;
const MOST_BYTES = 500_000;

const bytesOf = (row: ImportedRow): number => Buffer.byteLength(jsonOf(row)) + 1;

const isReply = (value: unknown): value is Reply => typeof (value as Partial<Reply> | null)?.accepted === 'boolean';

/**
 * Sends rows in order, and gives each with its reply. A request's `Idempotency-Key` comes from its commands, its place
 * in the file and the label, so the same rows sent again get their first answers and change nothing.
 */
export async function* sendRows(remote: Remote, rows: readonly ImportedRow[], label = ''): AsyncGenerator<SentRow> {
  const clock = await call(remote, (client) => client.get('/v1/clock'));
  const lastEntry = clock?.entry ?? 0;
  const stray = clock?.now === undefined ? undefined : tradeOfAnotherDay(rows, dateOf(momentOf(clock.now)));
  if (stray) {
    throw new RequestFailed(
      `row ${stray.row} is a trade of ${stray.day}, but the market's clock says ${clock.now}; a trade is registered on its own day`,
    );
  }
  let place = 0;
  for (const batch of batchesOf(rows, bytesOf, MOST_BYTES, MOST_COMMANDS)) {
    const body = `[${batch.map(jsonOf).join(',')}]`;
    const idempotencyKey = `import-${hash('sha256', JSON.stringify([label, place, body]))}`;
    const header = { 'Idempotency-Key': idempotencyKey };
    const replies: unknown = await call(remote, (client) => client.post('/v1/commands', body, { header }));
    if (!Array.isArray(replies) || replies.length !== batch.length || !replies.every(isReply)) {
      throw new RequestFailed('the server did not answer as payapay does, with a reply for each command');
    }
    for (const [index, row] of batch.entries()) {
      const reply = replies[index] as Reply;
      yield { ...row, reply, isEarlier: reply.entry <= lastEntry };
    }
    place += batch.length;
  }
}
