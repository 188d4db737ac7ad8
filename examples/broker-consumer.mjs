// Takes each of a broker's daily reports exactly once, however often it is killed or a message is repeated.
//   KAFKA_SERVERS=host:9094 KAFKA_USER=… KAFKA_PASSWORD=… [KAFKA_CA_FILE=…] node broker-consumer.mjs TOPIC FOLDER
import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import kafkajs from 'kafkajs';

const [topic, folder] = process.argv.slice(2);
const { KAFKA_SERVERS, KAFKA_USER: username, KAFKA_PASSWORD: password, KAFKA_CA_FILE } = process.env;
const stop = (why) => (console.error(why), process.exit(1));
if (!folder || !KAFKA_SERVERS || !username) stop('Give TOPIC and FOLDER, and set KAFKA_SERVERS and KAFKA_USER.');

// A report's file is named after its last seq, so one rename both keeps the report and records how far we are.
// With a database, store the report and that seq in one transaction.
mkdirSync(folder, { recursive: true });
const seqOf = (name) => Number(/_(\d+)\.json$/.exec(name)?.[1] ?? 0);
let seen = Math.max(0, ...readdirSync(folder).map(seqOf));
let pages = [];

function keep(name, content) {
  writeFileSync(join(folder, 'next.tmp'), JSON.stringify(content), { flush: true });
  renameSync(join(folder, 'next.tmp'), join(folder, name));
  console.log(`Took ${name}`);
  pages = [];
}

// The market has gone back to a backup, and the reports after keptTo are void. Reverse whatever you booked from them.
function undo(notice) {
  for (const name of readdirSync(folder).filter((name) => seqOf(name) > notice.keptTo)) {
    renameSync(join(folder, name), join(folder, `${name}.void`));
    console.log(`Undid ${name}`);
  }
  keep(`restored_${notice.seq}.json`, notice);
}

function take(message) {
  const { type, seq, date, keptTo = seq - 1 } = message;
  if (seq <= seen) return;
  if (keptTo > seen) stop(`Message ${seen + 1} is missing from ${topic}.`);
  if (type === 'MarketRestored') undo(message);
  else if (type === 'ReportSummary') keep(`${date.replaceAll('/', '-')}_${seq}.json`, { summary: message, pages });
  else pages.push(message);
  seen = seq;
}

const kafka = new kafkajs.Kafka({
  brokers: KAFKA_SERVERS.split(','),
  ssl: KAFKA_CA_FILE ? { ca: readFileSync(KAFKA_CA_FILE) } : true,
  sasl: { mechanism: 'scram-sha-256', username, password },
  logLevel: kafkajs.logLevel.ERROR,
});
// Kafka's offsets are not used: a new group starts at the beginning, and waits for no member that was killed.
const consumer = kafka.consumer({ groupId: `${username}:${randomUUID()}` });
consumer.on(consumer.events.CRASH, ({ payload }) => payload.restart || stop(payload.error.message));
await consumer.connect();
await consumer.subscribe({ topic, fromBeginning: true });
await consumer.run({ autoCommit: false, eachMessage: async ({ message }) => take(JSON.parse(message.value)) });
