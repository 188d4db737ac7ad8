import { hash } from 'node:crypto';
import type { RefusalReason, Warning } from '@payapay/messages';
import { call, type Remote, RequestFailed } from './client';
import type { ImportedRow } from '../commands/row';
import type { Plan } from './plan';
import { bodyOf } from './requests';

/** `entry` is where the log holds the command; one with an `approval` waits for a second key. */
export type Reply = { entry: number } & (
  | { accepted: true; approval?: number; warnings?: Warning[] }
  | { accepted: false; reason: RefusalReason; message: string }
);

/** `isEarlier` if the row had been sent before, and this is the answer that it got then. */
export type SentRow = ImportedRow & { reply: Reply; isEarlier: boolean };

export const isReply = (value: unknown): value is Reply =>
  typeof (value as Partial<Reply> | null)?.accepted === 'boolean';

/** The name under which a file's rows wait for one approval. */
export const togetherOf = ({ requests }: Plan): string =>
  `import-${hash('sha256', Array.from(requests, ({ key }) => key).join()).slice(0, 16)}`;

/**
 * Sends a plan's rows in order, and gives each with its reply. A request that was sent before gets its first answers.
 * Rows that must wait for a second key wait together, so that one approval covers the file.
 */
export async function* sendRows(remote: Remote, plan: Plan): AsyncGenerator<SentRow> {
  const [{ requests, lastEntry }, together] = [plan, togetherOf(plan)];
  for (const { rows: batch, key } of requests) {
    const body = bodyOf(batch);
    const header = { 'Idempotency-Key': key };
    const replies: unknown = await call(remote, (client) =>
      client.post('/v1/commands', body, { header, query: { together } }),
    );
    if (!Array.isArray(replies) || replies.length !== batch.length || !replies.every(isReply)) {
      throw new RequestFailed('the server did not answer as payapay does, with a reply for each command');
    }
    for (const [index, row] of batch.entries()) {
      const reply = replies[index] as Reply;
      yield { ...row, reply, isEarlier: reply.entry <= lastEntry };
    }
  }
}
