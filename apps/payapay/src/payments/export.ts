import { randomUUID } from 'node:crypto';
import { rename, rm, writeFile } from 'node:fs/promises';
import type { PaymentHold } from '@payapay/api';
import { counted, UsageError } from '@payapay/cli';
import { call, everyItem, type Remote, RequestFailed } from '@payapay/import';
import { figures, printable } from '@payapay/kernel';
import { paymentOrderId } from '@payapay/messages';
import { bankFileOf } from '@payapay/payments';
import type { Reply } from '@payapay/routes';
import { withRemote } from '../files/failures';

export interface ExportFlags {
  url: string;
  out: string;
  copy?: number;
}

const HOLDS: Record<PaymentHold, string> = {
  noIban: 'its payee has no IBAN. Set one and send RedirectPayment, or ConfirmPayment if it was paid by hand',
  newIban: "its payee's IBAN was set after it fell due. RedirectPayment sends it there, and FailPayment gives it back",
  barred:
    'its payee is frozen, suspended, in default or in debt. It goes once that ends, and FailPayment gives it back',
};
const MOST_HOLDS_SHOWN = 20;

/** It holds names and IBANs, so only its owner may read it. */
const NEW_PRIVATE_FILE = { flag: 'wx', mode: 0o600, flush: true };

/** Takes the name before any order is marked as sent, so that a file that cannot be written costs nothing. */
async function reserve(out: string): Promise<void> {
  await writeFile(out, '', NEW_PRIVATE_FILE).catch(({ code, message }: NodeJS.ErrnoException) => {
    throw new UsageError(`${code === 'EEXIST' ? `${out} exists already` : message}, so nothing was exported`);
  });
}

/** The file appears whole or stays empty, so the bank is never sent a part of it. */
async function write(remote: Remote, number: number, out: string, edition: 'original' | 'copy'): Promise<void> {
  const file = await call(remote, (client) => client.get('/v1/payment-files/{file}', { path: { file: `${number}` } }));
  const draft = `${out}.${randomUUID()}.part`;
  try {
    await writeFile(draft, bankFileOf(file, edition), NEW_PRIVATE_FILE);
    await rename(draft, out);
  } catch (error) {
    await rm(draft, { force: true });
    throw new UsageError(`${(error as Error).message}\nWrite file ${number} elsewhere with --copy ${number}.`);
  }
  const what = `${edition === 'copy' ? 'a copy of ' : ''}file ${number}`;
  console.log(
    `Wrote ${what} to ${out}: ${counted(file.items.length, 'order')}, ${figures`${BigInt(file.amount)}`} rials`,
  );
}

/** The number of the new file, if any order could be sent. The key makes a repeated request get the same file. */
async function sendDue(remote: Remote): Promise<number | undefined> {
  const header = { 'Idempotency-Key': `payments-${randomUUID()}` };
  const reply = (await call(remote, (client) =>
    client.post('/v1/commands', { type: 'SendPayments' }, { header }),
  )) as Reply;
  if (reply.accepted) return reply.paymentFile;
  if (reply.rule !== 'H10') throw new RequestFailed(printable(reply.message));
  return undefined;
}

/** Tells of the orders that the new file leaves out, and of earlier files, one of which may have been lost. */
async function tellOfTheRest(remote: Remote, written?: number): Promise<void> {
  const due = await everyItem(remote, (client, query) => client.get('/v1/payment-orders/due', { query }));
  const held = due.flatMap(({ paymentOrder, held: why }) =>
    why ? `${paymentOrderId(paymentOrder)} is held: ${HOLDS[why]}.` : [],
  );
  for (const line of held.slice(0, MOST_HOLDS_SHOWN)) console.log(line);
  if (held.length > MOST_HOLDS_SHOWN)
    console.log(`GET /v1/payment-orders/due lists all ${counted(held.length, 'held order')}.`);
  if (due.length > held.length) console.log(`Export again for ${counted(due.length - held.length, 'more order')}.`);

  const files = await everyItem(remote, (client, query) => client.get('/v1/payment-files', { query }));
  for (const { paymentFile: number, at, unanswered } of files.filter(({ paymentFile }) => paymentFile !== written)) {
    const orders = counted(unanswered, 'unanswered order');
    console.log(
      `File ${number} of ${at.slice(0, 16)} has ${orders}. If it was lost, --copy ${number} writes it again.`,
    );
  }
}

export async function exportPayments({ url, out, copy }: ExportFlags): Promise<void> {
  const advice = (): string =>
    copy === undefined ? '\nIt is safe to export again: that names any file that was made, for --copy.' : '';
  let isWritten = false;
  async function work(remote: Remote): Promise<void> {
    const number = copy ?? (await sendDue(remote));
    if (number === undefined) console.log('No payment order can be sent, so no file was written.');
    else await write(remote, number, out, copy === undefined ? 'original' : 'copy');
    isWritten = number !== undefined;
    if (copy === undefined) await tellOfTheRest(remote, number);
  }
  await reserve(out);
  try {
    await withRemote(url, work, advice);
  } finally {
    if (!isWritten) await rm(out, { force: true });
  }
}
