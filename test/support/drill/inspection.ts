import { isDeepStrictEqual } from 'node:util';
import { KafkaBus } from '@payapay/adapters/kafka';
import { type Entry, OPERATOR_TOPICS } from '@payapay/messages';
import { BROKER_TOPICS, type Feed, PUBLIC_TOPICS, topicName } from '@payapay/topics';
import { type Cluster, type Load, LONGEST_WAIT_MS, TRADERS } from '../cluster';
import { eventually } from '../processes';
import { checkCommands, checkTopic, seqOf } from './checks';

/** The topics of reports, each with the route that gives the same messages. */
const FEEDS: { feed: Feed; route: string }[] = [
  ...PUBLIC_TOPICS.map((kind) => ({ feed: { kind }, route: `/v1/${kind}` })),
  ...OPERATOR_TOPICS.map((kind) => ({ feed: { kind }, route: `/v1/feeds/${kind}` })),
  ...TRADERS.flatMap(({ broker }) =>
    BROKER_TOPICS.map((kind) => ({ feed: { kind, broker }, route: `/v1/brokers/${broker}/${kind}` })),
  ),
];

export const dayEndsIn = (entries: readonly Entry[]): number =>
  entries.filter(({ events }) => events[0]?.type === 'DayEnded').length;

export const tradesIn = (entries: readonly Entry[]): string[] =>
  entries.flatMap(({ events }) => events.flatMap((event) => (event.type === 'Traded' ? event.trade : [])));

/** The trades of a broker's topic, without repeats. */
const fillsIn = (messages: readonly string[]): (string | undefined)[] =>
  [...new Set(messages)]
    .map((message) => JSON.parse(message) as { type: string; trade?: string })
    .flatMap(({ type, trade }) => (type === 'Fill' ? trade : []));

/** Looks at a market from outside, through its store, its API and Kafka. Each check gives what it found wrong. */
export class Inspection {
  private readonly bus: KafkaBus;

  constructor(
    private readonly cluster: Cluster,
    private readonly load: Load,
    kafkaServers: readonly string[],
  ) {
    this.bus = new KafkaBus({ servers: kafkaServers });
  }

  /** Waits, under load, for a new note on the log's topic. The services would get by on the store alone. */
  async busInUse(): Promise<void> {
    const acknowledged = this.load.clients.acknowledged.at(-1)?.replies[0]?.entry ?? 0;
    await eventually(async () => {
      const note = await this.bus.last(`${this.cluster.market}.log`);
      const { number } = JSON.parse(note ?? '{"number":0}') as { number: number };
      if (number < acknowledged) throw new Error(`Kafka has heard of entry ${number}, and not of ${acknowledged}`);
    }, LONGEST_WAIT_MS);
  }

  /** Once the load has finished: what was acknowledged is in the log and in margin's books, once. */
  async commands(): Promise<string[]> {
    const { cluster, load } = this;
    const { balance } = await eventually(() => cluster.get<{ balance: string }>('/v1/accounts/SAVER'));
    return [
      ...checkCommands(await cluster.entries(), load.clients.acknowledged),
      ...(balance === `${load.saved}` ? [] : [`SAVER has ${balance} rials, but was told of ${load.saved}`]),
    ];
  }

  /** Once the load has finished: each topic of reports is whole, and each broker has heard of every trade. */
  async reportedTopics(): Promise<string[]> {
    const entries = await this.cluster.entries();
    const checks = FEEDS.map(async ({ feed, route }) => {
      const topic = topicName(this.cluster.market, feed);
      const { last } = await eventually(() => this.cluster.get<{ last: number }>(`${route}?limit=1`));
      const messages = await this.read(topic, last);
      const lacksFills = feed.kind === 'executions' && !isDeepStrictEqual(fillsIn(messages), tradesIn(entries));
      return [...checkTopic(topic, messages, last), ...(lacksFills ? [`${topic} has other trades than the log`] : [])];
    });
    return (await Promise.all(checks)).flat();
  }

  /** The risk topic has a message for each day end. */
  async riskTopic(): Promise<string[]> {
    const topic = topicName(this.cluster.market, { kind: 'risk' });
    const last = dayEndsIn(await this.cluster.entries());
    return checkTopic(topic, await this.read(topic, last), last);
  }

  /** The log's chain is whole, and its events are what the rules decide. */
  async audit(): Promise<string[]> {
    const checks = ['verify', 'recompute'].map(async (check) => {
      const { status, stdout, stderr } = await this.cluster.payapay('audit', check, ...this.cluster.logOptions);
      return status === 0 ? [] : [`audit ${check} ends with ${status}: ${stdout}${stderr}`];
    });
    return (await Promise.all(checks)).flat();
  }

  close(): Promise<void> {
    return this.bus.close();
  }

  /** A topic from its start until message `last` has come, or as far as it gets in time. */
  private async read(topic: string, last: number): Promise<string[]> {
    const heard: string[] = [];
    if (last === 0) return heard;
    const reader = await eventually(() => this.bus.subscribe(topic, 'start', (messages) => heard.push(...messages)));
    await eventually(() => {
      if (!heard.some((message) => seqOf(message) >= last)) throw new Error(`${topic} is behind`);
    }, LONGEST_WAIT_MS).catch(() => undefined);
    await reader.close();
    return heard;
  }
}
