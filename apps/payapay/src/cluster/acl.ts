import { allowReading, groupPrefixOf } from '@payapay/adapters/kafka';
import { CheckFailed, UsageError } from '@payapay/cli';
import type { BrokerId } from '@payapay/kernel';
import { OPERATOR_TOPICS } from '@payapay/messages';
import { BusSettings, kafkaOf, loadSettings, MarketSettings } from '@payapay/settings';
import { BROKER_TOPICS, type Feed, PUBLIC_TOPICS, topicName } from '@payapay/topics';

export interface AclOptions {
  user: string;
  broker?: BrokerId;
  auditor?: boolean;
  public?: boolean;
  none?: boolean;
}

function feedsOf({ broker, auditor, public: open, none }: AclOptions): Feed[] {
  if ([broker, auditor, open, none].filter(Boolean).length !== 1) {
    throw new UsageError('Give one of --broker ID, --auditor, --public and --none');
  }
  if (none) return [];
  const own: Feed[] = broker ? BROKER_TOPICS.map((kind) => ({ kind, broker })) : [];
  return [
    ...own,
    ...(auditor ? [...OPERATOR_TOPICS, 'risk' as const].map((kind) => ({ kind })) : []),
    ...PUBLIC_TOPICS.map((kind) => ({ kind })),
  ];
}

/** Sets what a Kafka user may read of the market, and says what that now is. */
export async function setAcl(options: AclOptions): Promise<string> {
  const { user } = options;
  const { market } = await loadSettings(MarketSettings);
  const topics = feedsOf(options).map((feed) => topicName(market, feed));
  await allowReading(kafkaOf(await loadSettings(BusSettings)), { market, user, topics }).catch((error: Error) => {
    throw new CheckFailed(`The ACLs were not set: ${error.message}`);
  });
  if (topics.length === 0) return `${user} may read no topic of ${market}`;
  const heading = `${user} may read these, in consumer groups whose names begin with ${groupPrefixOf(user)}`;
  return [heading, ...topics].join('\n  ');
}
