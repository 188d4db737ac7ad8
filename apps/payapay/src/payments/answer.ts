import { counted } from '@payapay/cli';
import { bytesOf, type SheetOptions } from '@payapay/import';
import { commandsForAnswer, parseAnswer } from '@payapay/payments';
import { fetchPaymentOrders } from '@payapay/reconcile';
import { rowsOf, unlessFaulty, withRemote } from '../files/failures';
import { send } from '../files/import';

export interface AnswerFlags extends SheetOptions {
  url: string;
  batch?: string;
}

const NOT_IMPORTED = 'nothing was imported';

export async function importAnswer(file: string, flags: AnswerFlags): Promise<void> {
  const reading = bytesOf(file).then((bytes) => parseAnswer(bytes, flags));
  const lines = await rowsOf(file, reading, NOT_IMPORTED);
  const first = lines.reduce((least, { order }) => Math.min(least, order), Infinity);
  const orders = withRemote(flags.url, (remote) => fetchPaymentOrders(remote, first));
  const rows = await unlessFaulty(
    file,
    orders.then((known) => commandsForAnswer(lines, known)),
    NOT_IMPORTED,
  );
  const passed = lines.length - rows.length;
  if (passed > 0) console.log(`Left out ${counted(passed, 'row')} still pending at the bank, or recorded before.`);
  await send(rows, flags.url, flags);
}
