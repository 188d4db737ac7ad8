// Reads a topic from its start as a broker does, over TLS and SCRAM, and fails unless it has every `seq` up to one.
// Usage: KAFKA_PASSWORD=… node tools/read-topic.mjs --server HOST:PORT --ca FILE --user NAME --topic NAME --until SEQ [--seconds 60]
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers';
import { parseArgs } from 'node:util';
import kafkajs from 'kafkajs';

const names = ['server', 'ca', 'user', 'topic', 'until', 'seconds'];
const { values } = parseArgs({ options: Object.fromEntries(names.map((name) => [name, { type: 'string' }])) });
const { server, ca, user, topic, until, seconds = '60' } = values;

function fail(why) {
  console.error(why);
  process.exit(1);
}

if (!server || !ca || !user || !topic) fail('Give --server, --ca, --user and --topic');
if (!(Number(until) >= 1)) fail(`--until must be 1 or more, not ${until}: an empty topic proves nothing`);

const consumer = new kafkajs.Kafka({
  brokers: [server],
  ssl: { ca: readFileSync(ca) },
  sasl: { mechanism: 'scram-sha-256', username: user, password: process.env.KAFKA_PASSWORD ?? '' },
  logLevel: kafkajs.logLevel.NOTHING,
}).consumer({ groupId: `${user}:${randomUUID()}` });

let reached = 0;
let cause = 'no more came';
const giveUp = () => fail(`${topic} was read to seq ${reached} of ${until} in ${seconds} seconds: ${cause}`);
setTimeout(giveUp, Number(seconds) * 1000);
consumer.on(consumer.events.CRASH, ({ payload }) => (cause = payload.error.message));

/** A message may be repeated, but none may be missing. */
function take({ message }) {
  const { seq } = JSON.parse(message.value);
  if (seq > reached + 1) fail(`${topic} goes from seq ${reached} to ${seq}`);
  reached = Math.max(reached, seq);
  if (reached < Number(until)) return;
  console.log(`${topic} was read to seq ${reached}, with no gap`);
  process.exit(0);
}

/** A new user, its rights and a new topic each take a moment to be known. */
async function read() {
  try {
    await consumer.connect();
    await consumer.subscribe({ topic, fromBeginning: true });
    await consumer.run({ autoCommit: false, eachMessage: take });
  } catch (error) {
    cause = error.message;
    setTimeout(read, 1000);
  }
}

await read();
