import { KafkaBus } from '@payapay/adapters/kafka';
import type { Entry } from '@payapay/messages';
import type { Backbone, Cluster, Load } from '@payapay/testing/cluster';
import { eventually } from '@payapay/testing/processes';

/** Where each command that came with an idempotency key stands in the log. */
const placesIn = (entries: readonly Entry[]) =>
  entries.flatMap(({ number, events }) =>
    events.flatMap((event) => {
      const command = event.type === 'CommandRefused' ? event.command : event;
      const idempotency = 'idempotency' in command ? command.idempotency : undefined;
      return idempotency ? [`${idempotency.key}[${idempotency.index}] at ${number}`] : [];
    }),
  );

/** A topic's messages without their repeats, which must be the same text. */
function withoutRepeats(texts: string[]) {
  const messages = [...new Set(texts)].map((text) => JSON.parse(text));
  expect(messages.map(({ seq }) => seq)).toEqual(messages.map((_, index) => index + 1));
  return messages;
}

/** Once the load has finished: what was acknowledged is in the log, in margin's books and on a broker's topic, once. */
export async function expectExactlyOnce(backbone: Backbone, cluster: Cluster, load: Load) {
  await cluster.ready();
  const entries = await cluster.entries();
  const told = load.acknowledged.flatMap(({ key, replies }) =>
    replies.map(({ entry }, index) => `${key}[${index}] at ${entry}`),
  );
  expect(placesIn(entries).sort()).toEqual(told.sort());

  expect(load.saved).toBeGreaterThan(0n);
  const saver = await eventually(() => cluster.get<{ balance: string }>('/v1/accounts/SAVER'));
  expect(saver.balance).toBe(`${load.saved}`);

  const trades = entries.flatMap(({ events }) => events.filter((event) => event.type === 'Traded'));
  const fillsOfB = trades.flatMap(({ trade, buyer, seller }) =>
    [buyer, seller].filter((a) => a === 'B').map(() => trade),
  );
  if (cluster.clock === 'simulated') expect(fillsOfB.length).toBeGreaterThan(0);

  const bus = new KafkaBus({ servers: backbone.kafka.address.internal });
  const heard: string[] = [];
  try {
    await bus.subscribe(`${cluster.market}.executions.K2`, 'start', (texts) => heard.push(...texts));
    await eventually(() => {
      const fills = withoutRepeats(heard).filter(({ type }) => type === 'Fill');
      expect(fills.map(({ trade }) => trade)).toEqual(fillsOfB);
    });
    // The services would get by on the log alone, so this shows that they are on the bus again.
    await eventually(async () => {
      const [reply] = await load.send([{ type: 'Deposit', account: 'A', amount: 1 }]);
      const { number } = JSON.parse((await bus.last(`${cluster.market}.log`)) ?? '{}');
      expect(number).toBeGreaterThanOrEqual(reply.entry);
    });
  } finally {
    await bus.close();
  }
}
