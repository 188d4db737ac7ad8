import type { Database, Statement } from '@payapay/adapters/sqlite';
import { type AccountId, appended, compareIds, ensure, type JalaliDate, type Period } from '@payapay/kernel';
import { DamagedStore } from './faults';
import { LineBuffer } from './line-buffer';
import { pack, type Packed, unpack } from './packing';

/** A block lists its accounts in the clear, so that it is unpacked only for one that it holds. */
export const RUN_SCHEMA = `
  CREATE TABLE run (
    id INTEGER PRIMARY KEY, name TEXT NOT NULL, first INTEGER NOT NULL, last INTEGER NOT NULL,
    first_date TEXT NOT NULL, last_date TEXT NOT NULL, first_account TEXT NOT NULL
  );
  CREATE INDEX run_by_end ON run (name, last_date, last);
  CREATE TABLE block (
    id INTEGER PRIMARY KEY, run INTEGER NOT NULL, last_account TEXT NOT NULL, accounts TEXT NOT NULL,
    checksum TEXT NOT NULL, bytes BLOB NOT NULL, UNIQUE (run, last_account)
  )`;

const SELECT_RUNS = `
  SELECT run.id, first, last, block.id AS block FROM run CROSS JOIN block
  WHERE name = :name AND last_date >= :from AND first_date <= :to AND first < :before AND first_account <= :account
    AND block.id = (SELECT id FROM block WHERE run = run.id AND last_account >= :account ORDER BY last_account LIMIT 1)
    AND instr(accounts, char(10) || :account || char(10))`;

const RUN_BYTES = 8_000_000;
/** An account's lines in a run are read together, so a busy account ends the run early. */
const MOST_LINES_OF_AN_ACCOUNT = 2048;
const BLOCK_BYTES = 40 * 1024;
const BLOCKS_KEPT_UNPACKED = 16;
const LINE_BREAK = Buffer.from('\n');

/** The lowest and the highest number and date in a run. Dates rise with numbers. */
interface Bounds {
  first: number;
  last: number;
  firstDate: JalaliDate;
  lastDate: JalaliDate;
}

/** What one run holds of an account. A later run has a higher `id`. */
export interface Run extends Pick<Bounds, 'first' | 'last'> {
  id: number;
  /** In the order in which they were added. */
  lines(): string[];
}

/**
 * Lines that each belong to an account. They gather in memory, and are then written as a run: sorted by account and
 * cut into compressed blocks. So a line costs no row and no index, and reading an account takes one look-up for each run.
 */
export class Runs {
  private readonly insertRun: Statement;
  private readonly insertBlock: Statement;
  private readonly selectRuns: Record<'newest' | 'oldest', Statement>;
  private readonly selectBlock: Statement;
  private readonly unpacked = new Map<number, Buffer>();
  /** The run that is gathering, and which of its lines are each account's. */
  private readonly waiting = new LineBuffer();
  private readonly indexes = new Map<AccountId, number[]>();
  private bounds?: Bounds;

  constructor(
    database: Database,
    private readonly name: string,
  ) {
    this.insertRun = database.prepare('INSERT INTO run VALUES (NULL, ?, ?, ?, ?, ?, ?)');
    this.insertBlock = database.prepare('INSERT INTO block VALUES (NULL, ?, ?, ?, ?, ?)');
    this.selectRuns = {
      newest: database.prepare(`${SELECT_RUNS} ORDER BY last_date DESC, last DESC`),
      oldest: database.prepare(`${SELECT_RUNS} ORDER BY first`),
    };
    this.selectBlock = database.prepare('SELECT checksum, bytes FROM block WHERE id = ?');
  }

  /** The line must start with its account and a tab. */
  add(account: AccountId, date: JalaliDate, number: number, line: string): void {
    const bounds = (this.bounds ??= { first: number, last: number, firstDate: date, lastDate: date });
    if (number < bounds.first) [bounds.first, bounds.firstDate] = [number, date];
    if (number > bounds.last) [bounds.last, bounds.lastDate] = [number, date];
    const known = this.indexes.get(account);
    const indexes = appended(known ?? [], this.waiting.count);
    if (!known) this.indexes.set(account, indexes);
    this.waiting.add(line);
    if (this.waiting.size >= RUN_BYTES || indexes.length === MOST_LINES_OF_AN_ACCOUNT) this.store();
  }

  /** The run that is gathering, if it has lines of an account. */
  gathering(account: AccountId): Run | undefined {
    const indexes = this.indexes.get(account);
    const lines = (): string[] => indexes?.map((index) => this.waiting.line(index)) ?? [];
    return indexes && this.bounds && { ...this.bounds, id: Infinity, lines };
  }

  /** The runs that may have an account's lines in a period and before a number: by falling `last`, or rising `first`. */
  *stored(
    order: 'newest' | 'oldest',
    account: AccountId,
    { from, to }: Required<Period>,
    before: number,
  ): Generator<Run> {
    for (const row of this.selectRuns[order].iterate({ name: this.name, from, to, before, account })) {
      const { block, ...run } = row as Omit<Run, 'lines'> & { block: number };
      yield { ...run, lines: () => this.linesIn(block, account) };
    }
  }

  flush(): void {
    this.store();
    this.waiting.release();
  }

  private store(): void {
    if (!this.bounds) return;
    const { first, last, firstDate, lastDate } = this.bounds;
    const accounts = [...this.indexes.keys()].sort(compareIds);
    const run = this.insertRun.run(this.name, first, last, firstDate, lastDate, accounts[0] ?? '').lastInsertRowid;
    const block = new LineBuffer();
    let start = 0;
    accounts.forEach((account, at) => {
      for (const index of this.indexes.get(account) ?? []) block.copy(this.waiting, index);
      if (block.size < BLOCK_BYTES && at < accounts.length - 1) return;
      this.insertBlock.run(run, account, `\n${accounts.slice(start, at + 1).join('\n')}\n`, ...pack(block.bytes));
      block.clear();
      start = at + 1;
    });
    this.waiting.clear();
    this.indexes.clear();
    this.bounds = undefined;
  }

  private linesIn(block: number, account: AccountId): string[] {
    if (this.unpacked.size > BLOCKS_KEPT_UNPACKED) this.unpacked.clear();
    const bytes = ensure(this.unpacked, block, () =>
      Buffer.concat([LINE_BREAK, unpack(this.selectBlock.get(block) as Packed), LINE_BREAK]),
    );
    const opening = Buffer.from(`\n${account}\t`);
    const start = bytes.indexOf(opening);
    if (start < 0) throw new DamagedStore('A block lacks an account that it lists');
    return bytes.toString('utf8', start + 1, bytes.indexOf(LINE_BREAK, bytes.lastIndexOf(opening) + 1)).split('\n');
  }
}
