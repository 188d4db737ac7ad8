import {
  BadSheet,
  type ImportedRow,
  jsonOf,
  parseImport,
  parseSheet,
  planOf,
  type Remote,
  togetherOf,
} from '@payapay/import';
import { answersIn } from '@payapay/import/arguments';
import { figures, known, timestampOf } from '@payapay/kernel';
import { fileRemarkInPersian } from '@payapay/persian';
import { commandsForAnswer, parseAnswer } from '@payapay/payments';
import {
  fetchBankRecords,
  fetchPaymentOrders,
  fetchPositions,
  itemOfDifference,
  parseStatement,
  periodOf,
  positionsLayout,
  reconcileBank,
  reconcilePositions,
} from '@payapay/reconcile';
import type { RoutePath, ROUTES } from '@payapay/routes';
import type { BankParameters, ImportParameters, PositionsParameters } from './parameters';

/** It bounds an answer, which a browser must hold whole. */
const MOST_ROWS = 50_000;

type Reading<Path extends RoutePath> = Promise<NonNullable<(typeof ROUTES)[Path]['value']>>;

export const remark = (message: string): { message: string; messageFa?: string } => ({
  message,
  messageFa: fileRemarkInPersian(message),
});

const refuse = (problem: string): never => {
  throw new BadSheet([{ problem }]);
};

function bounded<Read extends { rows: unknown[] }>(sheet: Read): Read {
  if (sheet.rows.length <= MOST_ROWS) return sheet;
  return refuse(figures`the file has more than ${BigInt(MOST_ROWS)} rows; split it, or use the command line`);
}

/** `settled` are the rows of a bank's answer that give no command. */
async function commandsIn(
  file: Uint8Array,
  { kind, ...options }: ImportParameters,
  remote: Remote,
): Promise<{ rows: ImportedRow[]; notes: string[]; settled: number[] }> {
  if (kind !== 'payment-answers')
    return { ...bounded(parseImport(kind, file, { ...options, url: remote.url })), settled: [] };
  const { rows: lines, notes } = bounded(parseAnswer(file, options));
  const first = lines.reduce((least, { order }) => Math.min(least, order), Infinity);
  const rows = commandsForAnswer(lines, await fetchPaymentOrders(remote, first));
  const recorded = new Set(rows.map(({ row }) => row));
  return { rows, notes, settled: lines.map(({ row }) => row).filter((row) => !recorded.has(row)) };
}

/** What each route makes of its file. They throw a `BadSheet` with every fault. */
export const READINGS = {
  async import(file: Uint8Array, options: ImportParameters, remote: Remote): Reading<'/v1/files/import'> {
    const { rows, notes, settled } = await commandsIn(file, options, remote);
    const plan = await planOf(remote, rows, { label: options.batch, answerFor: answersIn(options) });
    const byNumber = new Map(rows.map((each) => [each.row, each]));
    const written = (each: ImportedRow) => ({ row: each.row, command: JSON.parse(jsonOf(each)) as object });
    return {
      faults: [],
      notes: notes.map(remark),
      plan: {
        requests: Array.from(plan.requests, (request) => ({ key: request.key, rows: request.rows.map(written) })),
        together: togetherOf(plan),
        lastEntry: plan.lastEntry,
        held: Array.from(plan.held, ({ row, paidAt }) => ({
          ...written(known(byNumber.get(row), 'a held row')),
          paidAt: paidAt === undefined ? undefined : timestampOf(paidAt),
        })),
        passed: [...settled, ...plan.passed],
      },
    };
  },

  async bank(file: Uint8Array, options: BankParameters, remote: Remote): Reading<'/v1/files/bank'> {
    const { rows, notes } = bounded(parseStatement(file, options));
    const stated = periodOf(rows);
    const { from = stated.from, to = stated.to } = options;
    if (from && to && from > to) refuse(`the period starts on ${from}, after its end on ${to}`);
    const { entries, orders } = await fetchBankRecords(remote);
    const { matched, differences } = reconcileBank(rows, entries, { from, to }, orders);
    const comparison = { from, to, matched, differences: differences.map(itemOfDifference) };
    return { faults: [], notes: notes.map(remark), comparison };
  },

  async positions(file: Uint8Array, options: PositionsParameters, remote: Remote): Reading<'/v1/files/positions'> {
    const { rows, notes } = bounded(parseSheet(file, positionsLayout(), options));
    const comparison = reconcilePositions(rows, await fetchPositions(remote, options));
    return { faults: [], notes: notes.map(remark), comparison };
  },
};
