import { type Admin, ConfigResourceTypes, ConfigSource, type IResourceConfigEntry } from 'kafkajs';

const LOG_TOPIC = /^[^.]+\.log$/;
const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;

/** Kafka's own default, for all that one send gives a partition. */
const MOST_BATCH_BYTES = 1_048_588;

/** Every setting on which a topic's promises rest, so that none is left to the server's defaults. */
export function settingsOf(topic: string, replicas: number): IResourceConfigEntry[] {
  const isLog = LOG_TOPIC.test(topic);
  return Object.entries({
    // The log's topic only brings news sooner. The others keep everything.
    'retention.ms': isLog ? DAY_MS : -1,
    'retention.bytes': -1,
    // Kafka deletes only whole segments that are closed.
    'segment.ms': isLog ? HOUR_MS : 7 * DAY_MS,
    'cleanup.policy': 'delete',
    // kafkajs reads none of snappy, lz4 and zstd.
    'compression.type': 'uncompressed',
    'max.message.bytes': MOST_BATCH_BYTES,
    // Of three copies, two have a message before it counts, and one node may be down.
    'min.insync.replicas': Math.ceil(replicas / 2),
    'unclean.leader.election.enable': false,
  }).map(([name, value]) => ({ name, value: String(value) }));
}

/** Gives a topic that was made earlier, or by hand, the settings that it still inherits. Those set on it stay. */
export async function completeSettings(admin: Admin, topic: string): Promise<void> {
  const resource = { type: ConfigResourceTypes.TOPIC, name: topic };
  const { topics } = await admin.fetchTopicMetadata({ topics: [topic] });
  const { resources } = await admin.describeConfigs({ resources: [resource], includeSynonyms: false });
  const own = (resources[0]?.configEntries ?? [])
    .filter(({ configSource }) => configSource === ConfigSource.TOPIC_CONFIG)
    .map(({ configName, configValue }) => ({ name: configName, value: configValue }));
  const lacking = settingsOf(topic, topics[0]?.partitions[0]?.replicas.length ?? 1).filter(
    ({ name }) => !own.some((entry) => entry.name === name),
  );
  if (lacking.length === 0) return;
  // This call replaces all of a topic's settings.
  await admin.alterConfigs({ validateOnly: false, resources: [{ ...resource, configEntries: [...own, ...lacking] }] });
}
