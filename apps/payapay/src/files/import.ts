import { once } from 'node:events';
import { type ImportedRow, importFile, type ImportKind, type ImportOptions, jsonOf, sendRows } from '@payapay/import';
import { grouped, printable } from '@payapay/kernel';
import { counted, rowsOf, withRemote } from './failures';

export interface ImportFlags extends ImportOptions {
  url?: string;
  batch?: string;
}

async function print(rows: ImportedRow[]): Promise<void> {
  for (const row of rows) if (!process.stdout.write(`${jsonOf(row)}\n`)) await once(process.stdout, 'drain');
}

async function send(rows: ImportedRow[], url: string, batch?: string): Promise<void> {
  let [accepted, refused] = [0, 0];
  const advice = (): string =>
    `\n${grouped(BigInt(accepted + refused))} of ${counted(rows.length, 'row')} had been answered. It is safe to send the same file again.`;
  await withRemote(
    url,
    async (remote) => {
      for await (const { row, reply } of sendRows(remote, rows, batch)) {
        if (reply.accepted) accepted += 1;
        else {
          refused += 1;
          console.log(printable(`row ${row}: ${reply.reason}: ${reply.message}`));
        }
      }
    },
    advice,
  );
  console.log(
    `Sent ${counted(rows.length, 'command')}: ${grouped(BigInt(accepted))} accepted, ${grouped(BigInt(refused))} refused`,
  );
}

export async function runImport(kind: ImportKind, file: string, flags: ImportFlags): Promise<void> {
  const rows = await rowsOf(file, importFile(kind, file, flags), 'nothing was imported');
  await (flags.url === undefined ? print(rows) : send(rows, flags.url, flags.batch));
}
