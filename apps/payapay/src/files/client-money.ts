import { writeFile } from 'node:fs/promises';
import type { ClientMoneyProof } from '@payapay/api';
import { bankRecordsIn } from '@payapay/apps/reports';
import { CheckFailed, counted, UsageError } from '@payapay/cli';
import { bytesOf } from '@payapay/import';
import { figures, printable, type Rials, sumOf } from '@payapay/kernel';
import { toJson } from '@payapay/messages';
import { fetchBankRecords, parseStatement, periodOfProof, proveClientMoney } from '@payapay/reconcile';
import { type Language, renderProof } from '@payapay/statements';
import { unlessFaulty } from './failures';
import { type BankFlags, checkPeriod, recordsOf } from './reconcile';

export type ProofFlags = BankFlags & { closing?: Rials; out?: string; lang: Language; json?: boolean };

function print({ closing, inTransit, adjusted, books, owed, differences }: ClientMoneyProof): void {
  for (const { message } of differences) console.log(printable(message));
  const transit = sumOf(inTransit, ({ amount }) => amount);
  console.log(figures`The bank has ${closing}, and with ${transit} in transit ${adjusted}.`);
  console.log(figures`The books owe ${owed}, and the clients' balances are ${books.clients}.`);
}

const faultsOf = ({ difference, short, differences }: ClientMoneyProof): string[] => [
  ...(difference === 0n ? [] : [figures`the bank differs from the books by ${difference}`]),
  ...(short === 0n ? [] : [figures`the bank is ${short} short of the clients' balances`]),
  ...(differences.length === 0 ? [] : [`the statement has ${counted(differences.length, 'difference')}`]),
];

async function proofOf(file: string, flags: ProofFlags): Promise<ClientMoneyProof> {
  const statement = parseStatement(await bytesOf(file), flags);
  for (const note of statement.notes) console.error(note);
  const { to } = checkPeriod(periodOfProof(statement, flags));
  const records = await recordsOf(
    flags,
    (log) => bankRecordsIn(log, to),
    (remote) => fetchBankRecords(remote, to),
  );
  return proveClientMoney(statement, records, flags);
}

export async function proveClientMoneyFile(file: string, flags: ProofFlags): Promise<void> {
  const proof = await unlessFaulty(file, proofOf(file, flags), 'nothing was proved');
  if (flags.out !== undefined) {
    await writeFile(flags.out, renderProof(proof, flags.lang, 'html').body).catch(({ message }: Error) => {
      throw new UsageError(message);
    });
  }
  if (flags.json) console.log(toJson(proof));
  else print(proof);
  const subject = `The proof of client money${proof.to ? ` at the end of ${proof.to}` : ''}`;
  if (!proof.holds) throw new CheckFailed(`${subject} does not hold: ${faultsOf(proof).join('; ')}`);
  if (!flags.json) console.log(`${subject} holds.`);
}
