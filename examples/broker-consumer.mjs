// Saves each of a broker's daily reports in a folder, from the API or from Kafka. It needs report-folder.mjs beside it.
//   PAYAPAY_URL=… PAYAPAY_KEY=… node broker-consumer.mjs BROKER FOLDER
//   KAFKA_SERVERS=host:9094 KAFKA_USER=… KAFKA_PASSWORD=… [KAFKA_CA_FILE=…] node broker-consumer.mjs TOPIC FOLDER
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import kafkajs from 'kafkajs';
import { MarketClient } from 'payapay';
import { ReportFolder } from './report-folder.mjs';

const [source, folder] = process.argv.slice(2);
const {
  PAYAPAY_URL: address,
  PAYAPAY_KEY: key,
  KAFKA_SERVERS,
  KAFKA_USER,
  KAFKA_PASSWORD,
  KAFKA_CA_FILE,
} = process.env;
const stop = (why) => (console.error(why), process.exit(1));

async function fromApi(broker, reports) {
  const market = new MarketClient({ address, key, onRetry: (error) => console.error(`${error.message}; retrying`) });
  for (let after = reports.seen; ;) {
    try {
      const feed = market.follow('/v1/brokers/{broker}/settlement', { path: { broker }, query: { after } });
      for await (const message of feed) reports.take(message);
    } catch (error) {
      // A restore has undone some of what we took. Its notice is the message after keptTo.
      after = error.problem?.keptTo ?? stop(error.problem?.detail ?? error.message);
    }
  }
}

async function fromKafka(topic, reports) {
  const kafka = new kafkajs.Kafka({
    brokers: KAFKA_SERVERS.split(','),
    ssl: KAFKA_CA_FILE ? { ca: readFileSync(KAFKA_CA_FILE) } : true,
    sasl: { mechanism: 'scram-sha-256', username: KAFKA_USER, password: KAFKA_PASSWORD },
    logLevel: kafkajs.logLevel.ERROR,
  });
  // Kafka's offsets are not used: a new group starts at the beginning, and waits for no member that was killed.
  const consumer = kafka.consumer({ groupId: `${KAFKA_USER}:${randomUUID()}` });
  consumer.on(consumer.events.CRASH, ({ payload }) => payload.restart || stop(payload.error.message));
  await consumer.connect();
  await consumer.subscribe({ topic, fromBeginning: true });
  const take = async ({ message }) => reports.take(JSON.parse(message.value));
  await consumer.run({ autoCommit: false, eachMessage: (item) => take(item).catch((error) => stop(error.message)) });
}

if (folder && KAFKA_SERVERS && KAFKA_USER) await fromKafka(source, new ReportFolder(folder));
else if (folder && address && key) await fromApi(source, new ReportFolder(folder));
else stop('Give BROKER and FOLDER with PAYAPAY_URL and PAYAPAY_KEY, or TOPIC and FOLDER with the KAFKA_ settings.');
