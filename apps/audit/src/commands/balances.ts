import {
  type BookBalance,
  Books,
  type BooksFilter,
  type BooksSummary,
  generalLedger,
  type LedgerLine,
  type LogReader,
} from '@payapay/audit';
import { type Cell, shown, table, UsageError } from '@payapay/cli';
import { csvCell, type CsvValue } from '@payapay/kernel';
import { sealText, toJson } from '@payapay/messages';
import { type Source, withLog } from '../log/source';
import { print } from './print';

export type BooksFormat = 'text' | 'json' | 'csv';

/** Text and JSON are held whole. CSV is written as it is read, and has no limit. */
const MOST_LINES = 200_000;

const TURNOVER = ['opening', 'debits', 'credits', 'closing'] as const;
const BALANCE_COLUMNS = ['book', 'id', ...TURNOVER] as const;
const LINE_COLUMNS = [
  ...['at', 'entry', 'event', 'type', 'purpose', 'book', 'id', 'otherBook', 'otherId', 'debit', 'credit', 'balance'],
  ...['symbol', 'reference', 'correction', 'cause', 'causeEvent', 'by'],
] as (keyof LedgerLine)[];

const csvLine = (cells: readonly CsvValue[]): string => `${cells.map(csvCell).join(',')}\n`;
/** With a byte order mark, so that a spreadsheet reads Persian ids rightly. */
const csvHeader = (columns: readonly string[]): string =>
  '\ufeff' + csvLine(columns.map((name) => name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`)));

const nameOf = (book: string, id?: string): string => (id === undefined ? book : `${book} ${id}`);

const turnoverTable = (rows: (Omit<BookBalance, 'book'> & { book: string })[]): string[] =>
  table(
    [...TURNOVER, 'book'],
    rows.map((row) => [...TURNOVER.map((column) => row[column]), nameOf(row.book, row.id)]),
  );

function described(title: string, { from, to, position, kinds, totals }: BooksSummary, body: string[]): string {
  const period = `from ${from ?? "the market's start"} to ${to ?? "the log's end"}`;
  return [
    `${title} ${period}, after ${sealText(position)}`,
    'In rials. A credit balance is positive, so the bank stands at minus what it holds.',
    ...body,
    ...turnoverTable([...kinds, { book: 'total', ...totals }]),
    '',
  ].join('\n');
}

const lineCells = ({ at, event, cause, purpose, debit, credit, balance, ...line }: LedgerLine): Cell[] => [
  ...[at.slice(0, 19), event, cause, line.correction ?? purpose, debit, credit, balance],
  `${nameOf(line.book, line.id)}, ${debit > 0n ? 'to' : 'from'} ${nameOf(line.otherBook, line.otherId)}`,
];

async function printTrialBalance(log: LogReader, filter: BooksFilter, format: BooksFormat): Promise<void> {
  const { summary, rows } = await new Books(filter).read(log);
  if (format === 'json') return print(`${toJson({ ...summary, items: rows, total: rows.length })}\n`);
  if (format === 'text') return print(described('Trial balance', summary, turnoverTable(rows)));
  const lines = rows.map((row) => csvLine(BALANCE_COLUMNS.map((column) => row[column])));
  return print(csvHeader(BALANCE_COLUMNS) + lines.join(''));
}

async function printLedgerAsCsv(log: LogReader, filter: BooksFilter): Promise<void> {
  const lines = [csvHeader(LINE_COLUMNS)];
  const books = new Books(filter, (line) => lines.push(csvLine(LINE_COLUMNS.map((column) => line[column]))));
  await books.read(log, () => print(lines.splice(0).join('')));
}

async function printLedger(log: LogReader, filter: BooksFilter, format: BooksFormat): Promise<void> {
  if (format === 'csv') return printLedgerAsCsv(log, filter);
  const ledger = await generalLedger(log, { ...filter, limit: MOST_LINES });
  if (ledger.next !== undefined) {
    throw new UsageError(
      `That ledger has ${shown(ledger.total)} lines, and only --csv takes more than ${shown(MOST_LINES)}; or narrow it with --from, --to or --book`,
    );
  }
  if (format === 'json') return print(`${toJson(ledger)}\n`);
  const header = ['time', 'event', 'cause', 'purpose', 'debit', 'credit', 'balance', 'book'];
  return print(described('General ledger', ledger, table(header, ledger.items.map(lineCells))));
}

/** Prints the trial balance, or with `ledger` every line behind it. */
export const printBooks = (source: Source, filter: BooksFilter, format: BooksFormat, ledger: boolean): Promise<void> =>
  withLog(source, (log) => (ledger ? printLedger : printTrialBalance)(log, filter, format));
