import { once } from 'node:events';
import { counted, shown } from '@payapay/cli';
import {
  type ImportedRow,
  importFile,
  type ImportKind,
  type ImportOptions,
  jsonOf,
  type Remote,
  sendRows,
} from '@payapay/import';
import { printable } from '@payapay/kernel';
import { rowsOf, withRemote } from './failures';

export interface ImportFlags extends ImportOptions {
  batch?: string;
}

async function print(rows: ImportedRow[]): Promise<void> {
  for (const row of rows) if (!process.stdout.write(`${jsonOf(row)}\n`)) await once(process.stdout, 'drain');
}

function warnOfUnreferenced(rows: ImportedRow[]): void {
  const { length } = rows.filter(({ command }) => command.type === 'Deposit' && command.reference === undefined);
  if (length === 0) return;
  console.error(
    `Without a reference, ${counted(length, 'deposit')} would be taken again if this file were edited and sent again.`,
  );
}

async function send(rows: ImportedRow[], url: string, batch?: string): Promise<void> {
  const tally = { accepted: 0, refused: 0, waiting: 0 };
  let [answered, earlier] = [0, 0];
  const sendAll = async (remote: Remote): Promise<void> => {
    for await (const { row, reply, isEarlier } of sendRows(remote, rows, batch)) {
      answered += 1;
      if (isEarlier) earlier += 1;
      tally[!reply.accepted ? 'refused' : reply.approval === undefined ? 'accepted' : 'waiting'] += 1;
      if (!reply.accepted) console.log(printable(`row ${row}: ${reply.reason}: ${reply.message}`));
      else if (reply.approval !== undefined) console.log(`row ${row}: waits for approval ${reply.approval}`);
    }
  };
  warnOfUnreferenced(rows);
  await withRemote(
    url,
    sendAll,
    () => `\n${counted(answered, 'row')} had an answer. It is safe to send the same file again.`,
  );
  const outcomes = Object.entries(tally).flatMap(([outcome, count]) =>
    count > 0 ? `, ${shown(count)} ${outcome}` : [],
  );
  console.log(`${counted(rows.length, 'command')}${outcomes.join('')}`);
  if (earlier > 0) {
    console.log(
      `Nothing changed for ${counted(earlier, 'row')} sent before. To send the file afresh, add --batch NAME.`,
    );
  }
}

export async function runImport(kind: ImportKind, file: string, flags: ImportFlags): Promise<void> {
  const rows = await rowsOf(file, importFile(kind, file, flags), 'nothing was imported');
  await (flags.url === undefined ? print(rows) : send(rows, flags.url, flags.batch));
}
