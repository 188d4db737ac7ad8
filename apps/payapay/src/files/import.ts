import { collectGarbageSooner, counted, shown } from '@payapay/cli';
import {
  type ImportedRow,
  importFile,
  type ImportKind,
  type ImportOptions,
  jsonOf,
  type Plan,
  planOf,
  type Remote,
  sendRows,
} from '@payapay/import';
import { answersIn, type HeldAnswers } from '@payapay/import/arguments';
import { printable } from '@payapay/kernel';
import { rowsOf, withRemote } from './failures';
import { reportHeld } from './held';
import { printEach } from './printing';

export interface ImportFlags extends ImportOptions, HeldAnswers {
  batch?: string;
}

export async function send(rows: Iterable<ImportedRow>, url: string, flags: ImportFlags): Promise<void> {
  const tally = { accepted: 0, refused: 0, waiting: 0 };
  let [answered, earlier] = [0, 0];
  let lastApproval: number | undefined;
  const sendAll = async (remote: Remote): Promise<Plan> => {
    const plan = await planOf(remote, rows, { label: flags.batch, answerFor: answersIn(flags) });
    for await (const { row, reply, isEarlier } of sendRows(remote, plan)) {
      answered += 1;
      if (isEarlier) earlier += 1;
      tally[!reply.accepted ? 'refused' : reply.approval === undefined ? 'accepted' : 'waiting'] += 1;
      if (!reply.accepted) console.log(printable(`row ${row}: ${reply.reason}: ${reply.message}`));
      else {
        for (const { message } of reply.warnings ?? []) console.log(printable(`row ${row}: warning: ${message}`));
        lastApproval = reply.approval ?? lastApproval;
      }
    }
    return plan;
  };
  const { held, passed } = await withRemote(
    url,
    sendAll,
    () => `\n${counted(answered, 'row')} had an answer. It is safe to send the same file again.`,
  );
  const outcomes = Object.entries(tally).flatMap(([outcome, count]) =>
    count > 0 ? `, ${shown(count)} ${outcome}` : [],
  );
  console.log(`${counted(answered, 'command')}${outcomes.join('')}`);
  if (lastApproval !== undefined)
    console.log(`Approval ${lastApproval}, from another operator key, covers all that wait.`);
  if (earlier > 0) {
    console.log(
      `Nothing changed for ${counted(earlier, 'row')} sent before. To send the file afresh, add --batch NAME.`,
    );
  }
  if (passed.length > 0) console.log(`Left out ${counted(passed.length, 'row')} sent or paid before.`);
  await reportHeld(held);
}

export async function runImport(kind: ImportKind, file: string, flags: ImportFlags): Promise<void> {
  collectGarbageSooner();
  const rows = await rowsOf(file, importFile(kind, file, flags), 'nothing was imported');
  await (flags.url === undefined ? printEach(process.stdout, rows, jsonOf) : send(rows, flags.url, flags));
}
