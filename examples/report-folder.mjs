// Keeps each of a broker's daily reports exactly once, however often the program is killed or a message is repeated.
import { mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const seqOf = (name) => Number(/_(\d+)\.json$/.exec(name)?.[1] ?? 0);

// A report's file is named after its last seq, so one rename both keeps the report and records how far we are.
// With a database, store the report and that seq in one transaction.
export class ReportFolder {
  #folder;
  #pages = [];

  constructor(folder) {
    mkdirSync(folder, { recursive: true });
    this.#folder = folder;
    this.seen = Math.max(0, ...readdirSync(folder).map(seqOf));
  }

  take(message) {
    const { type, seq, date, keptTo = seq - 1 } = message;
    if (seq <= this.seen) return;
    if (keptTo > this.seen) throw new Error(`Message ${this.seen + 1} is missing.`);
    if (type === 'MarketRestored') this.#undo(message);
    else if (type !== 'ReportSummary') this.#pages.push(message);
    else this.#keep(`${date.replaceAll('/', '-')}_${seq}.json`, { summary: message, pages: this.#pages });
    this.seen = seq;
  }

  #keep(name, content) {
    writeFileSync(join(this.#folder, 'next.tmp'), JSON.stringify(content), { flush: true });
    renameSync(join(this.#folder, 'next.tmp'), join(this.#folder, name));
    console.log(`Took ${name}`);
    this.#pages = [];
  }

  // The market has gone back to a backup, and the reports after keptTo are void. Reverse whatever you booked from them.
  #undo(notice) {
    for (const name of readdirSync(this.#folder).filter((name) => seqOf(name) > notice.keptTo)) {
      renameSync(join(this.#folder, name), join(this.#folder, `${name}.void`));
      console.log(`Undid ${name}`);
    }
    this.#keep(`restored_${notice.seq}.json`, notice);
  }
}
