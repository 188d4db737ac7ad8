import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { MemoryBus } from '@payapay/adapters/memory';
import { openDatabase, SqliteLog } from '@payapay/adapters/sqlite';
import { readChain } from '@payapay/runtime';
import { Scratch } from '@payapay/testing/contracts';
import { StoredMarket } from '@payapay/testing/release';
import { topicName } from '@payapay/topics';
import { newReports } from '../reports/worked-day';

const scratch = new Scratch();
afterAll(() => scratch.remove());

/** Each topic's messages as the release wrote them, up to its last day end. Release 1.0.0 kept them as text. */
function storedMessages(folder: string): Record<string, string[]> {
  const database = openDatabase(join(folder, 'reports.db'), { readOnly: true, journal: 'bulk', schema: '' });
  const topics = {};
  const isText = database.prepare("SELECT 1 FROM sqlite_schema WHERE name = 'chunk'").get() !== undefined;
  const select = isText ? '* FROM chunk' : 'name AS kind, subject AS broker, bytes AS messages FROM feed';
  for (const { kind, broker, messages } of database.prepare(`SELECT ${select} ORDER BY last`).all()) {
    const text = isText ? messages : brotliDecompressSync(messages).toString();
    (topics[topicName('m', { kind, broker: broker || undefined })] ??= []).push(...text.split('\n'));
  }
  database.close();
  return topics;
}

class RecordingBus extends MemoryBus {
  readonly sent: Record<string, string[]> = {};

  override async publish(topic: string, messages: readonly string[]) {
    (this.sent[topic] ??= []).push(...messages);
    await super.publish(topic, messages);
  }
}

it.each(StoredMarket.all())('$name gives each old message again, with its bytes and its seq', async (stored) => {
  const folder = stored.unpack(scratch.path());
  const [old, bus] = [storedMessages(folder), new RecordingBus()];
  const log = new SqliteLog(join(folder, 'payapay.db'));
  const reports = newReports(log, { file: join(folder, 'reports.db'), bus });
  reports.reset();
  for await (const entries of readChain(log)) reports.follow(entries);
  await reports.published();
  await reports.close();
  await log.close();

  expect(Object.keys(old)).toEqual(expect.arrayContaining(['m.executions.K1', 'm.settlement.K1', 'm.market-data']));
  for (const [topic, messages] of Object.entries(old))
    expect({ [topic]: bus.sent[topic].slice(0, messages.length) }).toEqual({ [topic]: messages });
  expect(Object.keys(bus.sent)).toEqual(expect.arrayContaining(['m.depth', 'm.drop-copy.K1']));
});
